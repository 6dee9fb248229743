#include "core/testing.h"
#include "puzzlescript/sound/patch.h"

#include <cmath>
#include <numeric>

namespace pw {
namespace {

double loudnessOf(const Samples& samples) {
    return std::sqrt(std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0) / sizeOf(samples));
}

/// Measured on PuzzleScript's own synthesizer: the length of its buffer, its root mean square, and the samples a third
/// and two thirds of the way in.
struct Figures {
    SoundSeed seed;
    int length;
    double loudness;
    std::array<double, 2> samples;
};

TEST(Sounds, EachKindOfSeedGivesTheOfficialSamples) {
    const std::vector<Figures> official{
        {1234500, 2600, 0.1884756, {0.2475071, 0.0861052}},
        {7654301, 2892, 0.1793118, {-0.2277970, -0.0202051}},
        {2468102, 8820, 0.1719408, {0.0017238, 0.0015399}},
        {1357903, 9032, 0.1925547, {-0.2218997, -0.1830436}},
        {9081704, 1620, 0.1645359, {-0.0261904, -0.0197599}},
        {5550105, 3924, 0.1707705, {0.2890991, 0.0205814}},
        {3141506, 1292, 0.1554136, {0.1748939, -0.0477236}},
        {2718307, 588, 0.1873563, {-0.4801519, -0.1430715}},
        {1618008, 38092, 0.1104446, {-0.1077471, -0.0459863}},
        {4242408, 54204, 0.0107617, {-0.0019796, -0.0002198}},
        {1000109, 19580, 0.0159214, {-0.0116609, -0.0034328}},
        {2000209, 8144, 0.0563478, {0.0060082, 0.0000139}},
        {3000309, 14928, 0.0687983, {-0.0334552, 0.0000000}},
        {4000409, 11052, 0.0867874, {0.0000147, 0.0564596}},
        {5000509, 16136, 0.0492648, {-0.0054076, -0.0718417}},
        {6000609, 11228, 0.0468224, {-0.0061872, -0.0000000}},
        {7000709, 9836, 0.0683197, {0.0439637, -0.0174296}},
        {8000809, 13656, 0.0596002, {-0.0768055, -0.0000000}},
        {9000909, 8080, 0.0592657, {0.0189559, 0.0000957}},
        {1100009, 3612, 0.0556241, {-0.0000002, -0.0478341}},
        {1200009, 9612, 0.0342689, {0.0849173, 0.0376543}},
        {1300009, 9064, 0.1126346, {-0.0464986, -0.0021287}},
        {987654321012345, 2080, 0.1977932, {0.3755005, 0.1512936}},
    };
    for (const Figures& figures : official) {
        const Samples samples = sound::synthesize(sound::patchOf(figures.seed));
        ASSERT_EQ(sizeOf(samples), figures.length) << figures.seed;
        EXPECT_NEAR(loudnessOf(samples), figures.loudness, 1e-6) << figures.seed;
        for (int third = 1; third <= 2; ++third)
            EXPECT_NEAR(samples[figures.length * third / 3], figures.samples[third - 1], 1e-6) << figures.seed;
    }
}

TEST(Sounds, NoiseHasTheOfficialLengthAndAboutItsLoudness) {
    const Samples samples = sound::synthesize(sound::patchOf(2718207));
    EXPECT_EQ(sizeOf(samples), 1184);
    EXPECT_NEAR(loudnessOf(samples), 0.1, 0.03);
}

TEST(Sounds, TheFiltersAreThoseOfABrowser) {
    // Measured on three of Chromium's biquad nodes in a row.
    Samples click(40);
    click[0] = 1;
    const Samples response = sound::softened(click);
    EXPECT_NEAR(response[4], 0.0343580, 1e-6);
    EXPECT_NEAR(response[9], 0.2311862, 1e-6);
    EXPECT_NEAR(response[20], -0.0905634, 1e-6);
}

TEST(Sounds, AnEntryIsChangedInPlaceOrAdded) {
    const ScriptPtr game = TinyGame{.sounds = "crate  MOVE up 123 (scrape)"}.compiled();
    EXPECT_TRUE(mentions(game->withSound("Crate move up", 7), "\ncrate  MOVE up 7 (scrape)\n\nCOLL"));
    EXPECT_TRUE(mentions(game->withSound("endlevel", 8), "(scrape)\nendlevel 8\n\nCOLL"));
    EXPECT_TRUE(mentions(refusalOf([&] { game->withSound("Crate sings", 9); }), "cannot have a sound"));
}

} // namespace
} // namespace pw
