#include "game/moves.h"

#include "base/basics.h"

#include <QRegularExpression>

#include <array>
#include <optional>

namespace pw {
namespace {

constexpr QStringView moveLetters = u"UDLRATZXQE";

QString textOf(QPoint cell) {
    return QString("%1,%2").arg(cell.x()).arg(cell.y());
}

/// Reads the cell that follows a bracket or a semicolon, and moves `offset` to its last character.
QPoint readCell(const QString& letters, qsizetype& offset) {
    static const QRegularExpression pair(R"(\s*([0-9]{1,4})\s*,\s*([0-9]{1,4}))");
    const QRegularExpressionMatch match =
        pair.match(letters, offset + 1, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption);
    const QPoint cell(match.captured(1).toInt(), match.captured(2).toInt());
    if (!match.hasMatch() || std::max(cell.x(), cell.y()) > mostCoordinate)
        throw Refusal(QString("A click names its column and row, from 0 to %1, like (3,2).").arg(mostCoordinate));
    offset = match.capturedEnd() - 1;
    return cell;
}

} // namespace

QString toLetters(const Moves& moves) {
    QString letters;
    for (const Move move : moves) {
        if (!isMouse(move)) {
            letters += moveLetters[static_cast<int>(move)];
            continue;
        }
        const QStringView brackets = isRightButton(move) ? u"[]" : u"()";
        const Move gesture = gestureOf(move);
        if (gesture != Move::Release)
            letters += (gesture == Move::Drag ? QChar(';') : brackets.front()) + textOf(cellOf(move));
        if (gesture == Move::Click || gesture == Move::Release)
            letters += brackets.back();
    }
    return letters;
}

Moves movesFromLetters(const QString& letters) {
    Moves moves;
    std::optional<Move> held; // The last move of a button that is down.
    for (qsizetype offset = 0; offset < letters.size(); ++offset) {
        const QChar letter = letters[offset];
        const bool isRight = held ? isRightButton(*held) : letter == '[';
        const bool cellFollows = held ? letter == ';' : letter == '(' || letter == '[';
        if (const qsizetype index = moveLetters.indexOf(letter.toUpper()); index >= 0) {
            moves.push_back(static_cast<Move>(index));
        } else if (cellFollows) {
            held = moves.emplace_back(atCell(held ? Move::Drag : Move::Press, readCell(letters, offset), isRight));
        } else if (held && letter == (isRight ? ']' : ')')) {
            const bool isClick = moves.back() == *held && gestureOf(*held) == Move::Press;
            if (isClick)
                moves.pop_back();
            moves.push_back(atCell(isClick ? Move::Click : Move::Release, cellOf(*held), isRight));
            held.reset();
        } else if (!letter.isSpace()) {
            throw Refusal(QString("\"%1\" is not a move, where move %2 should be. Moves are U D L R, A action, T tick, "
                                  "Z undo, X restart, "
                                  "Q and E to dig, and (x,y) and [x,y] to click.")
                              .arg(letter, QString::number(moves.size() + 1)));
        }
    }
    return moves;
}

Moves movesFromLurd(const QString& text) {
    // A heading such as "Solution 2/2" goes whole, but moves may follow the colon of a label.
    static const QRegularExpression remark(R"((*ANYCRLF)^\h*(;.*|solution\b[^:\r\n]*:?))",
                                           QRegularExpression::CaseInsensitiveOption |
                                               QRegularExpression::MultilineOption);
    static const QRegularExpression token(R"(([1-9][0-9]{0,8})(?:(\()|([a-zA-Z]))|(\))|\([^()]*\)|\S)");
    constexpr int mostLetters = 1'000'000;
    QString letters;
    const auto repeatFrom = [&](qsizetype first, qint64 times) {
        if (first + (letters.size() - first) * times > mostLetters)
            throw Refusal(QString("These are more than %1 moves.").arg(mostLetters));
        if (times != 1)
            letters.replace(first, letters.size() - first, letters.sliced(first).repeated(times));
    };
    std::vector<std::pair<qsizetype, qint64>> openGroups;
    for (const QRegularExpressionMatch& match : token.globalMatch(QString(text).remove(remark))) {
        const qint64 times = match.capturedView(1).toLongLong();
        if (match.hasCaptured(2)) {
            openGroups.emplace_back(letters.size(), times);
        } else if (match.hasCaptured(3)) {
            letters += match.capturedView(3);
            repeatFrom(letters.size() - 1, times);
        } else if (match.hasCaptured(4) && !openGroups.empty()) {
            std::apply(repeatFrom, openGroups.back());
            openGroups.pop_back();
        } else {
            letters += match.capturedView();
        }
    }
    if (!openGroups.empty())
        throw Refusal("A bracket of these moves is not closed.");
    return movesFromLetters(letters);
}

QString nameOf(Move move) {
    constexpr std::array names{"up",      "down",         "left",          "right", "action", "wait", "undo",
                               "restart", "digging left", "digging right", "click", "press",  "drag", "release"};
    if (!isMouse(move))
        return names[static_cast<int>(move)];
    return QString(isRightButton(move) ? "right " : "") + names[static_cast<int>(gestureOf(move))] + " at " +
           textOf(cellOf(move));
}

} // namespace pw
