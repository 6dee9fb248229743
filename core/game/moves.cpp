#include "game/moves.h"

#include "base/basics.h"

#include <array>

namespace pw {
namespace {

constexpr QStringView moveLetters = u"UDLRATZXQE";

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
            throw Refusal(QString("\"%1\" is not a move. Moves are U D L R, A action, T tick, Z undo, X restart, "
                                  "and Q and E to dig.")
                              .arg(letter));
    }
    return moves;
}

QString nameOf(Move move) {
    constexpr std::array names{"up",   "down", "left",    "right",        "action",
                               "wait", "undo", "restart", "digging left", "digging right"};
    return names[static_cast<int>(move)];
}

} // namespace pw
