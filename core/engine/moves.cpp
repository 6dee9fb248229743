#include "engine/moves.h"

#include "base/basics.h"

#include <array>

namespace pw {
namespace {

constexpr QStringView moveLetters = u"UDLRATZX";

} // namespace

QString toLetters(const Moves& moves) {
    QString letters;
    for (const Move move : moves)
        letters += moveLetters[static_cast<int>(move)];
    return letters;
}

Moves movesFromLetters(const QString& letters) {
    Moves moves;
    for (const QChar letter : letters) {
        const qsizetype index = moveLetters.indexOf(letter.toUpper());
        if (index >= 0)
            moves.push_back(static_cast<Move>(index));
        else if (!letter.isSpace())
            throw Refusal(QString("\"%1\" is not a move. Moves are U D L R, A action, T tick, Z undo and X restart.")
                              .arg(letter));
    }
    return moves;
}

QString nameOf(Move move) {
    constexpr std::array names{"up", "down", "left", "right", "action", "wait", "undo", "restart"};
    return names[static_cast<int>(move)];
}

} // namespace pw
