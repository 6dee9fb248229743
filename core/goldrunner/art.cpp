#include "goldrunner/art.h"

#include <array>
#include <cmath>

namespace pw::goldrunner {
namespace {

constexpr Rgba goldColor = 0xFFFFC83D;

/// The courses from `firstCourse` down.
Brush bricks(int firstCourse) {
    constexpr int courseHeight = 6;
    Brush brush;
    for (int top = firstCourse * courseHeight; top < tileSize; top += courseHeight) {
        brush.box({0, top, tileSize, courseHeight}, 0xFF5A2C26);
        const int stagger = top / courseHeight % 2 * 6;
        for (int left = -stagger; left < tileSize; left += 12)
            brush.box({left, top, 11, courseHeight - 1}, 0xFFB5573C).box({left, top, 11, 1}, 0xFFCE7250);
    }
    return brush;
}

Brush ladder(Rgba color) {
    Brush brush;
    for (int top = 3; top < tileSize; top += 8)
        brush.box({6, top, 12, 2}, color);
    return brush.box({4, 0, 2, tileSize}, color).box({18, 0, 2, tileSize}, color);
}

/// The neck, the hip, two hands and two feet.
using Joints = std::array<QPointF, 6>;
constexpr std::array<Joints, static_cast<int>(Posture::Count)> postures{{
    {{{12, 9}, {12, 15}, {8, 15}, {16, 15}, {9.5, 22.5}, {14.5, 22.5}}},
    {{{13, 9}, {11, 15}, {6, 12}, {19, 12}, {5, 21}, {18, 22.5}}},
    {{{13, 9}, {12, 15}, {10, 15}, {16, 15}, {9, 20}, {13, 22.5}}},
    {{{12, 9}, {12, 15}, {6, 3}, {18, 10}, {8, 19}, {15, 22.5}}},
    {{{12, 9}, {12, 15}, {6, 10}, {18, 3}, {9, 22.5}, {16, 19}}},
    {{{12, 12}, {11, 17}, {5, 4}, {19, 4}, {6, 22}, {11, 22.5}}},
    {{{12, 12}, {13, 17}, {8, 4}, {16, 4}, {12, 22.5}, {17, 22}}},
    {{{12, 10}, {12, 16}, {4, 5}, {20, 5}, {7, 22}, {17, 22}}},
}};

Brush figure(Figure who, const Joints& joints) {
    const auto& [neck, hip, hand, otherHand, foot, otherFoot] = joints;
    const Rgba limbs = who == Figure::Hero ? 0xFF3CB8E8 : 0xFFD9487C;
    // In the order of Figure.
    constexpr std::array<Rgba, 3> trunks{0xFFE8F7FF, 0xFFFF7BA6, goldColor};
    const Rgba trunk = trunks[static_cast<int>(who)];
    const QPointF head = neck - QPointF(0, 4.2);
    Brush brush;
    brush.line(neck, hand, 2.6, limbs)
        .line(neck, otherHand, 2.6, limbs)
        .line(hip, foot, 3, limbs)
        .line(hip, otherFoot, 3, limbs);
    return brush.line(neck + QPointF(0, 1), hip, 5.5, trunk)
        .dot(head, 7, who == Figure::Hero ? 0xFFFFDDB8 : 0xFFFF9DBD)
        .dot(head + QPointF(1.6, -0.3), 1.6, nightColor);
}

Art draw() {
    Art drawn;
    drawn.tiles = {
        Brush().box({0, 0, tileSize, tileSize}, nightColor),
        bricks(0),
        Brush().box({0, 0, 24, 24}, 0xFF4A5262).box({0, 0, 23, 23}, 0xFF8B94A6).box({1, 1, 22, 22}, 0xFF6C7587),
        bricks(0).box({4, 0, 16, 24}, 0x99141826),
        ladder(0xFFE3D3A8),
        ladder(0x8059D9A0),
        Brush().box({0, 3, tileSize, 2}, 0xFFC5CEDD),
        Brush()
            .line({7, 19.5}, {17, 19.5}, 8, 0xFFD99A1F)
            .line({9.5, 15}, {14.5, 15}, 8, goldColor)
            .line({9, 13.5}, {12, 13}, 1.6, 0xFFFFF3C4),
        figure(Figure::Enemy, postures.front()),
        figure(Figure::Hero, postures.front()),
    };
    for (const Figure who : {Figure::Hero, Figure::Enemy, Figure::EnemyWithGold}) {
        for (const Joints& joints : postures)
            drawn.poses.push_back(figure(who, joints));
    }
    for (int stage = 0; stage < stagesOfClosing; ++stage)
        drawn.poses.push_back(bricks(stagesOfClosing - stage));
    return drawn;
}

} // namespace

const Art& art() {
    static const Art drawn = draw();
    return drawn;
}

} // namespace pw::goldrunner
