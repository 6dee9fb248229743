#include "vgdl/shapes.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace pw::vgdl {
namespace {

constexpr int side = Brush::side;
constexpr QRect whole(0, 0, side, side);
constexpr QPointF middle(side / 2.0, side / 2.0);
constexpr Rgba ink = 0xFF1B1D24;
constexpr Rgba paper = 0xFFFAFAF5;

Rgba mixedWith(Rgba color, Rgba other, double share) {
    Rgba result = 0;
    for (unsigned bits = 0; bits < 32; bits += 8)
        result |= static_cast<Rgba>(std::lround((color >> bits & 255U) * (1 - share) + (other >> bits & 255U) * share))
                  << bits;
    return result;
}

struct Shades {
    Rgba main;
    Rgba dark = mixedWith(main, ink, 0.45);
    Rgba light = mixedWith(main, paper, 0.45);
    /// Ground stays dim, so that what is on it stands out.
    Rgba dim = mixedWith(main, ink, 0.72);
    Rgba lessDim = mixedWith(main, ink, 0.62);
};

using Painter = void (*)(Brush&, const Shades&);

/// In the order of Shape.
constexpr std::array<Painter, static_cast<int>(Shape::Count)> painters{
    [](Brush& b, const Shades& c) {
        b.box(whole, c.dim).box({0, 0, side, 1}, c.lessDim).box({0, 0, 1, side}, c.lessDim);
    },
    [](Brush& b, const Shades& c) {
        b.box(whole, c.lessDim)
            .line({6, 9}, {7, 6}, 1, c.dark)
            .line({17, 18}, {16, 15}, 1, c.dark)
            .line({15, 7}, {16, 5}, 1, c.dark);
    },
    [](Brush& b, const Shades& c) {
        b.box(whole, c.dark).line({3, 7}, {10, 7}, 1.5, c.main).line({13, 16}, {21, 16}, 1.5, c.main);
    },
    [](Brush& b, const Shades& c) {
        b.box(whole, c.dark).box({0, 0, 23, 11}, c.main).box({0, 12, 11, 11}, c.main).box({12, 12, 12, 11}, c.main);
    },
    [](Brush& b, const Shades& c) {
        b.box({2, 2, 20, 20}, c.dark).box({3, 3, 18, 17}, c.main).box({3, 3, 18, 2}, c.light);
    },
    [](Brush& b, const Shades& c) {
        b.box({3, 3, 18, 18}, c.main).box({6, 6, 12, 12}, c.dark).line({6, 18}, {18, 6}, 2.5, c.main);
    },
    [](Brush& b, const Shades& c) {
        b.dot({12, 13}, 20, c.dark).dot({11.5, 12}, 18, c.main).dot({9, 8}, 5, c.light);
    },
    [](Brush& b, const Shades& c) {
        b.box({10, 15, 4, 8}, 0xFF6B4A2F)
            .dot({7.5, 12}, 11, c.dark)
            .dot({16.5, 12}, 11, c.dark)
            .dot({12, 8}, 14, c.main);
    },
    [](Brush& b, const Shades& c) {
        b.polygon({{12, 1}, {20, 15}, {4, 15}}, c.main).dot({12, 15.5}, 15, c.main).dot({12, 18}, 7, 0xFFFFE08A);
    },
    [](Brush& b, const Shades& c) {
        b.dot(middle, 21, c.main).dot({12, 12.5}, 16, 0xFF0B0C10);
    },
    [](Brush& b, const Shades& c) {
        b.dot({12, 10}, 18, c.main)
            .box({3, 10, 18, 13}, c.main)
            .dot({12, 10.5}, 12, c.dark)
            .box({6, 10, 12, 13}, c.dark)
            .dot({15, 15}, 2.5, c.light);
    },
    [](Brush& b, const Shades& c) {
        b.dot(middle, 21, c.main).dot(middle, 15, c.dark).dot(middle, 9, c.light).dot(middle, 4, c.dark);
    },
    [](Brush& b, const Shades& c) {
        b.dot({7, 12}, 10, c.main)
            .dot({7, 12}, 4, ink)
            .box({11, 11, 11, 3}, c.main)
            .box({16, 13, 2, 4}, c.main)
            .box({20, 13, 2, 4}, c.main);
    },
    [](Brush& b, const Shades& c) {
        b.polygon({{12, 2}, {21, 11}, {12, 22}, {3, 11}}, c.main)
            .polygon({{12, 2}, {12, 11}, {3, 11}}, c.light)
            .polygon({{21, 11}, {12, 22}, {12, 11}}, c.dark);
    },
    [](Brush& b, const Shades& c) {
        b.dot(middle, 15, c.dark).dot(middle, 12, c.main).dot({10, 10}, 3.5, c.light);
    },
    [](Brush& b, const Shades& c) {
        b.dot({8, 9}, 10, c.main).dot({16, 9}, 10, c.main).polygon({{3.5, 11.5}, {20.5, 11.5}, {12, 21}}, c.main);
    },
    [](Brush& b, const Shades& c) {
        b.box({10, 3, 4, 8}, c.light).dot({12, 15}, 14, c.main).dot({9.5, 13}, 3, paper);
    },
    [](Brush& b, const Shades& c) {
        b.box({4, 0, 2, side}, c.main)
            .box({18, 0, 2, side}, c.main)
            .box({6, 5, 12, 2}, c.main)
            .box({6, 17, 12, 2}, c.main);
    },
    [](Brush& b, const Shades& c) {
        b.box({1, 1, 22, 22}, c.lessDim).dot(middle, 5, c.main);
    },
    [](Brush& b, const Shades& c) {
        b.polygon({{12, 1}, {15, 12}, {12, 23}, {9, 12}}, c.main)
            .polygon({{1, 12}, {12, 9}, {23, 12}, {12, 15}}, c.main)
            .dot(middle, 5, c.light);
    },
    [](Brush& b, const Shades& c) { b.dot(middle, 12, c.dark).dot(middle, 9, c.main).dot(middle, 4, c.light); },
    [](Brush& b, const Shades& c) {
        b.box({7, 6, 10, 6}, c.light).line({5, 14}, {19, 14}, 7, c.main).dot({7, 18.5}, 5, ink).dot({17, 18.5}, 5, ink);
    },
    [](Brush& b, const Shades& c) {
        b.box({0, 5, side, 14}, c.dark)
            .box({0, 6, side, 11}, c.main)
            .box({3, 10, 12, 1}, c.dark)
            .box({10, 13, 11, 1}, c.dark);
    },
    [](Brush& b, const Shades& c) {
        b.polygon({{7, 2}, {17, 2}, {23, 12}, {17, 22}, {7, 22}, {1, 12}}, c.dark)
            .dot(middle, 11, c.main)
            .dot(middle, 5, ink);
    },
    // A one-eyed beetle.
    [](Brush& b, const Shades& c) {
        b.line({4, 21}, {9, 13}, 2, c.dark)
            .line({20, 21}, {15, 13}, 2, c.dark)
            .line({6, 3}, {10, 9}, 2, c.dark)
            .line({18, 3}, {14, 9}, 2, c.dark)
            .line({10, 13}, {14, 13}, 14, c.main)
            .dot({12, 12}, 7, paper)
            .dot({12, 12.5}, 3.5, ink);
    },
    // A pawn.
    [](Brush& b, const Shades& c) {
        b.polygon({{12, 5}, {21, 23}, {3, 23}}, ink)
            .dot({12, 7}, 12.5, ink)
            .polygon({{12, 7}, {19, 21.5}, {5, 21.5}}, c.main)
            .dot({12, 7}, 10, c.light);
    },
};

} // namespace

Brush drawn(Shape shape, Rgba color) {
    Brush brush;
    painters[static_cast<int>(shape)](brush, {color});
    return brush;
}

Brush facing(Brush brush, QPointF way) {
    const QPointF across(way.y(), -way.x());
    const auto pointer = [&](double length, Rgba color) {
        const QPointF base = middle + way * (10 - length / 2);
        brush.polygon({base + way * length, base + across * length, base - across * length}, color);
    };
    pointer(5.5, ink);
    pointer(3.5, paper);
    return brush;
}

Sprite ghostOf(Sprite sprite, Rgba color) {
    for (int index = 0; index < side * side; ++index) {
        const int x = index % side;
        const int y = index / side;
        const bool isFrame = std::min({x, y, side - 1 - x, side - 1 - y}) == 1 && (x + y) / 3 % 2 == 0;
        sprite[index] = isFrame ? color : (sprite[index] >> 26U) << 24U | (sprite[index] & 0xFFFFFFU);
    }
    return sprite;
}

Sprite shrunk(const Sprite& sprite, double factor) {
    constexpr int samples = 3;
    Sprite result(sprite.size());
    for (int index = 0; index < side * side; ++index) {
        std::array<unsigned, 4> sums{};
        for (int sample = 0; sample < samples * samples; ++sample) {
            const QPoint fine =
                QPoint(index % side, index / side) * samples + QPoint(sample % samples, sample / samples);
            const QPointF from = middle + ((QPointF(fine) + QPointF(0.5, 0.5)) / samples - middle) / factor;
            const bool isInside = std::min(from.x(), from.y()) >= 0 && std::max(from.x(), from.y()) < side;
            const Rgba pixel = isInside ? sprite[static_cast<int>(from.y()) * side + static_cast<int>(from.x())] : 0;
            for (unsigned channel = 0; channel < 4; ++channel)
                sums[channel] += (pixel >> 24U) * (channel == 3 ? 1 : pixel >> 8 * channel & 255U);
        }
        result[index] = sums[3] / (samples * samples) << 24U;
        for (unsigned channel = 0; channel < 3 && sums[3] > 0; ++channel)
            result[index] |= sums[channel] / sums[3] << 8 * channel;
    }
    return result;
}

} // namespace pw::vgdl
