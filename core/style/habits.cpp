#include "style/habits.h"

#include "base/basics.h"

#include <cmath>

namespace pw {
namespace {

/// Many pairs of kinds are tested, so a habit has to be this unlikely by chance. Copies within a level count once.
constexpr double companionByChance = 0.005;
constexpr double edgeByChance = 0.0002;
/// With fewer levels, only pieces that always have each other are believed, and then each copy counts.
constexpr double pairByChance = 0.001;
constexpr int nearEdge = 2;

int distanceToEdge(const Board& board, int cell, Direction edge) {
    const QPoint point = board.pointOf(cell);
    return std::array{point.y(), board.height() - 1 - point.y(), point.x(),
                      board.width() - 1 - point.x()}[static_cast<int>(edge)];
}

int rimOf(const Board& board) {
    return board.cellCount() - std::max(0, board.width() - 2) * std::max(0, board.height() - 2);
}

} // namespace

Habits::Habits(const Style& style)
    : m_style(style), m_kindsOf(style.game().objectCount()), m_kindLists(m_kindsOf.size()),
      m_partners(m_kindsOf.size()) {
    listKinds();
    const std::vector<Evidence> evidence = observe();
    dropCoincidences(evidence);
    for (int kind = 0; kind < sizeOf(m_kinds); ++kind)
        keepEdgesAndNumbers(m_kinds[kind], evidence[kind]);
    findPartners();
}

void Habits::listKinds() {
    ObjectSet present;
    for (const Board& example : m_style.examples())
        present |= objectsOn(example);
    std::vector<ObjectSet> kinds;
    for (const Symbol& symbol : m_style.game().symbols) {
        const ObjectSet objects = ObjectSet(symbol.objects) & present;
        if (!objects.empty() && symbol.kind != Symbol::Kind::Aggregate && sizeOf(kinds) < mostKinds)
            addUnique(kinds, objects);
    }
    for (const ObjectSet& objects : kinds) {
        for (const ObjectId object : objects) {
            m_kindsOf[object].set(m_kinds.size());
            m_kindLists[object].push_back(sizeOf(m_kinds));
        }
        m_kinds.emplace_back().objects = objects;
        m_kinds.back().companions.fill(Kinds().set());
    }
}

std::vector<Habits::Kinds> Habits::kindsIn(const Board& board) const {
    std::vector<Kinds> kinds(board.cellCount());
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        for (const ObjectId object : board[cell])
            kinds[cell] |= m_kindsOf[object];
    }
    return kinds;
}

std::array<Habits::Kinds, Habits::PlaceCount> Habits::around(const Board& board, const std::vector<Kinds>& kinds,
                                                             int cell) {
    std::array<Kinds, PlaceCount> found;
    for (const Direction direction : allDirections) {
        if (const int beside = board.neighbour(cell, direction); beside >= 0) {
            found[static_cast<int>(direction)] = kinds[beside];
            found[Beside] |= kinds[beside];
        }
    }
    found[Around] = found[Beside];
    constexpr std::array diagonals{QPoint(-1, -1), QPoint(1, -1), QPoint(-1, 1), QPoint(1, 1)};
    for (int index = 0; index < sizeOf(diagonals); ++index) {
        if (const QPoint point = board.pointOf(cell) + diagonals[index]; board.isInside(point)) {
            found[FirstDiagonal + index] = kinds[board.indexOf(point)];
            found[Around] |= kinds[board.indexOf(point)];
        }
    }
    found[SameCell] = kinds[cell];
    return found;
}

std::vector<Habits::Evidence> Habits::observe() {
    std::vector<Evidence> evidence(m_kinds.size());
    for (const Board& level : m_style.examples()) {
        const std::vector<Kinds> kinds = kindsIn(level);
        std::vector<int> counts(m_kinds.size(), 0);
        std::vector<int> onRim(m_kinds.size(), 0);
        for (int cell = 0; cell < level.cellCount(); ++cell) {
            const auto found = around(level, kinds, cell);
            for (int index = 0; index < sizeOf(m_kinds); ++index) {
                if (!kinds[cell][index])
                    continue;
                Kind& kind = m_kinds[index];
                ++counts[index];
                onRim[index] += level.isOnEdge(cell) ? 1 : 0;
                for (int place = 0; place < PlaceCount; ++place)
                    kind.companions[place] &= found[place];
                for (const Direction edge : allDirections) {
                    int& farthest = kind.farthestFromEdge[static_cast<int>(edge)];
                    farthest = std::max(farthest, distanceToEdge(level, cell, edge));
                }
            }
        }
        for (int index = 0; index < sizeOf(m_kinds); ++index) {
            m_kinds[index].mayFrame = m_kinds[index].mayFrame || onRim[index] == rimOf(level);
            evidence[index].counts.push_back(counts[index]);
            evidence[index].levels += counts[index] > 0 ? 1 : 0;
            evidence[index].instances += counts[index];
        }
    }
    return evidence;
}

void Habits::dropCoincidences(const std::vector<Evidence>& evidence) {
    const std::vector<Board>& levels = m_style.examples();
    const std::vector<Kind> observed = m_kinds;
    const auto cellsAt = [](int place) {
        switch (place) {
        case Beside: return 4;
        case Around: return 8;
        default: return 1;
        }
    };
    const auto isPlainPiece = [&](const Kind& kind) {
        return kind.objects == m_style.stackOf(kind.objects) && !kind.objects.intersects(m_style.game().player.objects);
    };
    for (int index = 0; index < sizeOf(m_kinds); ++index) {
        for (int place = 0; place < PlaceCount; ++place) {
            const Kinds seen = std::exchange(m_kinds[index].companions[place], {});
            for (int other = 0; other < sizeOf(m_kinds); ++other) {
                const bool isTrivial = place == SameCell && m_kinds[other].objects.includes(m_kinds[index].objects);
                if (!seen[other] || isTrivial || m_kinds[index].objects.intersects(m_style.choices().with(Role::Piece)))
                    continue;
                double byLevels = 1;
                double byCopies = 1;
                for (int level = 0; level < sizeOf(levels); ++level) {
                    const double share = static_cast<double>(evidence[other].counts[level]) / levels[level].cellCount();
                    const double chance = 1 - std::pow(1 - share, cellsAt(place));
                    byLevels *= evidence[index].counts[level] > 0 ? chance : 1;
                    byCopies *= std::pow(chance, evidence[index].counts[level]);
                }
                const bool isPair = place < Beside && observed[other].companions[place ^ 1][index] &&
                                    evidence[index].instances >= 2 && isPlainPiece(observed[index]) &&
                                    isPlainPiece(observed[other]);
                m_kinds[index].companions[place][other] =
                    (evidence[index].levels >= fewestLevels && byLevels < companionByChance) ||
                    (isPair && byCopies < pairByChance);
            }
        }
    }
    keepSidesOfCompanions(observed);
}

/// Where all arms are by a hinge, a rare arm keeps the side of the hinge that it was seen on.
void Habits::keepSidesOfCompanions(const std::vector<Kind>& observed) {
    Kinds pieces;
    for (int index = 0; index < sizeOf(m_kinds); ++index)
        pieces[index] = m_kinds[index].objects == m_style.stackOf(m_kinds[index].objects);
    for (int index = 0; index < sizeOf(m_kinds); ++index) {
        Kinds believed;
        for (const Kind& wider : m_kinds) {
            if (pieces[index] && wider.objects.includes(m_kinds[index].objects))
                believed |= wider.companions[Around] & pieces;
        }
        for (int place = FirstDiagonal; place < PlaceCount; ++place)
            m_kinds[index].companions[place] |= observed[index].companions[place] & believed;
    }
}

void Habits::keepEdgesAndNumbers(Kind& kind, const Evidence& evidence) {
    const std::vector<Board>& levels = m_style.examples();
    const bool isBelieved = evidence.levels >= fewestLevels;
    for (const Direction edge : allDirections) {
        int& farthest = kind.farthestFromEdge[static_cast<int>(edge)];
        double chance = 1;
        for (int level = 0; level < sizeOf(levels); ++level) {
            const int extent = isHorizontal(edge) ? levels[level].width() : levels[level].height();
            chance *= std::pow((farthest + 1.0) / extent, std::min(2, evidence.counts[level]));
        }
        if (!isBelieved || farthest > nearEdge || chance >= edgeByChance ||
            kind.objects.intersects(m_style.choices().with(Role::Piece)))
            farthest = INT32_MAX;
    }
    kind.isBound =
        std::any_of(kind.companions.begin(), kind.companions.end(), [](const Kinds& each) { return each.any(); }) ||
        *std::min_element(kind.farthestFromEdge.begin(), kind.farthestFromEdge.end()) < INT32_MAX;
    kind.mayFrame = kind.mayFrame || !isBelieved;
    if (!isBelieved || evidence.levels < sizeOf(levels))
        return;
    const auto [fewest, most] = std::minmax_element(evidence.counts.begin(), evidence.counts.end());
    const bool isPiece = kind.objects == m_style.stackOf(kind.objects);
    const bool isConstant = *fewest == *most && (*most == 1 || (isPiece && sizeOf(levels) > 2 * fewestLevels));
    kind.fewest = isConstant ? *fewest : 1;
    kind.most = isConstant ? *most : INT32_MAX;
    if (isPiece)
        m_essentials.push_back(kind.objects);
}

void Habits::findPartners() {
    for (const Kind& kind : m_kinds) {
        for (int place = 0; place <= Beside && kind.objects == m_style.stackOf(kind.objects); ++place) {
            // Of several kinds that are always there, the narrowest tells best which neighbour is meant.
            const ObjectSet* narrowest = nullptr;
            for (int other = 0; other < sizeOf(m_kinds); ++other) {
                const ObjectSet& objects = m_kinds[other].objects;
                if (kind.companions[place][other] && objects == m_style.stackOf(objects) &&
                    (narrowest == nullptr || objects.size() < narrowest->size()))
                    narrowest = &objects;
            }
            if (narrowest == nullptr)
                continue;
            for (const ObjectId object : kind.objects) {
                ObjectSet& partners = m_partners[object][place];
                const auto isSet = [](const ObjectSet& each) { return !each.empty(); };
                const bool hasSide =
                    place == Beside && std::any_of(m_partners[object].begin(), m_partners[object].end() - 1, isSet);
                if (!hasSide && (partners.empty() || narrowest->size() < partners.size()))
                    partners = *narrowest;
            }
        }
    }
}

int Habits::breaches(const Board& board, const ObjectSet& uncounted) const {
    const std::vector<Kinds> kinds = kindsIn(board);
    std::vector<int> counts(m_kinds.size(), 0);
    std::vector<int> onRim(m_kinds.size(), 0);
    std::vector<int> lastCell(m_kinds.size(), -1);
    int found = 0;
    for (int cell = 0; cell < board.cellCount(); ++cell) {
        const bool isOnEdge = board.isOnEdge(cell);
        std::optional<std::array<Kinds, PlaceCount>> near;
        bool isBroken = false;
        for (const ObjectId object : board[cell]) {
            for (const int index : m_kindLists[object]) {
                if (lastCell[index] == cell)
                    continue;
                lastCell[index] = cell;
                ++counts[index];
                onRim[index] += isOnEdge ? 1 : 0;
                const Kind& kind = m_kinds[index];
                if (!kind.isBound)
                    continue;
                if (!near)
                    near = around(board, kinds, cell);
                for (int place = 0; place < PlaceCount; ++place)
                    isBroken = isBroken || (kind.companions[place] & ~(*near)[place]).any();
                for (const Direction edge : allDirections)
                    isBroken =
                        isBroken || distanceToEdge(board, cell, edge) > kind.farthestFromEdge[static_cast<int>(edge)];
            }
        }
        found += isBroken ? 1 : 0;
    }
    for (int index = 0; index < sizeOf(m_kinds); ++index) {
        const Kind& kind = m_kinds[index];
        const bool isMiscounted =
            (counts[index] < kind.fewest || counts[index] > kind.most) && !kind.objects.intersects(uncounted);
        found += isMiscounted || (!kind.mayFrame && onRim[index] == rimOf(board)) ? 1 : 0;
    }
    return found;
}

} // namespace pw
