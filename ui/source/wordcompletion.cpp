#include "source/wordcompletion.h"

#include "game/offers/completions.h"

#include <QGuiApplication>

namespace pw {

void showCompletions(QsciScintilla& pane, const GamePtr& game, int fewestLetters) {
    const long caret = pane.SendScintilla(QsciScintilla::SCI_GETCURRENTPOS);
    const long start = pane.SendScintilla(QsciScintilla::SCI_WORDSTARTPOSITION, caret, 1);
    const QString typed = pane.text(static_cast<int>(start), static_cast<int>(caret));
    const int line = static_cast<int>(pane.SendScintilla(QsciScintilla::SCI_LINEFROMPOSITION, caret));
    const QString before = pane.text(static_cast<int>(pane.SendScintilla(QsciScintilla::SCI_POSITIONFROMLINE, line)),
                                     static_cast<int>(start));
    const Completions* offer = game ? game->offers().completions : nullptr;
    QStringList words = offer != nullptr ? offer->completions(line + 1, before) : QStringList();
    // A whole word needs no list, and Enter should then start a new line.
    const bool isWhole = words.contains(typed, Qt::CaseInsensitive) && fewestLetters > 0;
    words.removeIf(
        [&](const QString& word) { return word.size() < 2 || !word.startsWith(typed, Qt::CaseInsensitive); });
    if (typed.size() < fewestLetters || isWhole || words.empty())
        return pane.cancelList();
    // QScintilla crashes if the list would open on no screen.
    pane.ensureCursorVisible();
    const QPoint corner(static_cast<int>(pane.SendScintilla(QsciScintilla::SCI_POINTXFROMPOSITION, 0UL, start)),
                        static_cast<int>(pane.SendScintilla(QsciScintilla::SCI_POINTYFROMPOSITION, 0UL, start)));
    if (QGuiApplication::screenAt(pane.mapToGlobal(corner)) == nullptr)
        return pane.cancelList();
    pane.SendScintilla(QsciScintilla::SCI_AUTOCSETSEPARATOR, ' ');
    pane.SendScintilla(QsciScintilla::SCI_AUTOCSHOW, static_cast<uintptr_t>(caret - start),
                       words.join(' ').toUtf8().constData());
}

} // namespace pw
