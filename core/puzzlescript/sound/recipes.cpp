#include "puzzlescript/engine/chance.h"
#include "puzzlescript/sound/patch.h"

#include <cmath>
#include <span>

// A seed has to sound as it does in the official engine. That fixes the ranges here and the order of the draws, even of
// those whose result is never used.
namespace pw::sound {
namespace {

/// A knob is drawn from `from` to `from + width`.
struct Range {
    Knob knob;
    double from;
    double width;
};

/// Sets the knobs of a patch from a seeded stream of chance.
class Tuner {
public:
    Patch patch;

    explicit Tuner(const QString& seed) {
        m_chance.seed(seed);
        patch[LowPass] = 1;
    }

    double unit() { return m_chance.unit(); }
    int below(int count) { return static_cast<int>(m_chance.below(count)); }
    bool heads() { return below(2) == 1; }
    bool oneIn(int count) { return below(count) == 0; }

    Wave anyWave() { return static_cast<Wave>(below(static_cast<int>(Wave::Breaker) + 1)); }
    void drawTone() {
        const Wave wave = anyWave();
        patch.wave = wave == Wave::Noise ? Wave::Square : wave;
    }
    void draw(std::initializer_list<Range> ranges) {
        for (const Range& range : ranges)
            patch[range.knob] = range.from + unit() * range.width;
    }
    /// A number from -1 to 1, raised to a power that keeps most near 0.
    double nearZero(int power) { return std::pow(2 * unit() - 1, power); }
    void drawNearZero(std::initializer_list<std::pair<Knob, int>> powers) {
        for (const auto& [knob, power] : powers)
            patch[knob] = nearZero(power);
    }
    void drawAround(std::span<const std::pair<Knob, double>> centres) {
        for (const auto& [knob, centre] : centres)
            patch[knob] = centre + unit() * 0.2 - 0.1;
    }
    /// A filter that starts nearly shut is made to open, or nothing would be heard.
    void drawFilters() {
        patch[Resonance] = nearZero(1);
        patch[LowPass] = 1 - std::pow(unit(), 3);
        patch[LowPassSweep] = nearZero(3);
        if (patch[LowPass] < 0.1 && patch[LowPassSweep] < -0.05)
            patch[LowPassSweep] *= -1;
        patch[HighPass] = std::pow(unit(), 5);
        patch[HighPassSweep] = nearZero(5);
    }

private:
    Chance m_chance;
};

constexpr Range someHighPass{HighPass, 0, 0.3};
constexpr Range someDuty{Duty, 0, 0.6};
const std::initializer_list<Range> vibrato{{VibratoDepth, 0, 0.7}, {VibratoSpeed, 0, 0.6}};
const std::initializer_list<Range> sweepingEcho{{EchoOffset, -0.3, 0.9}, {EchoSweep, 0, -0.3}};
const std::initializer_list<Range> earlyLeap{{LeapSpeed, 0.6, 0.3}, {Leap, 0.8, -1.6}};

void coin(Tuner& tuner) {
    tuner.drawTone();
    tuner.draw({{Pitch, 0.4, 0.5}, {Sustain, 0, 0.1}, {Decay, 0.1, 0.4}, {Punch, 0.3, 0.3}});
    if (!tuner.heads())
        return;
    tuner.draw({{LeapSpeed, 0.5, 0.2}});
    const auto oddNumber = [&] { return tuner.below(7) / 2 * 2 + 1; };
    const double part = oddNumber() + 1;
    tuner.patch[Leap] = part / (part + oddNumber() + 2);
}

void laser(Tuner& tuner) {
    if (tuner.below(3) == 2 && tuner.heads())
        tuner.unit();
    tuner.drawTone();
    tuner.draw({{Pitch, 0.5, 0.5}});
    tuner.draw({{LowestPitch, tuner.patch[Pitch] - 0.2, -0.6}, {Slide, -0.15, -0.2}});
    tuner.patch[LowestPitch] = std::max(0.2, tuner.patch[LowestPitch]);
    if (tuner.oneIn(3))
        tuner.draw({{Pitch, 0.3, 0.6}, {LowestPitch, 0, 0.1}, {Slide, -0.35, -0.3}});
    const bool narrows = tuner.heads();
    tuner.draw(
        {{Duty, narrows ? 0 : 0.4, 0.5}, {DutySweep, 0, narrows ? 0.2 : -0.7}, {Sustain, 0.1, 0.2}, {Decay, 0, 0.4}});
    if (tuner.heads())
        tuner.draw({{Punch, 0, 0.3}});
    if (tuner.oneIn(3))
        tuner.draw({{EchoOffset, 0, 0.2}, {EchoSweep, 0, -0.2}});
    if (tuner.heads())
        tuner.draw({someHighPass});
}

void explosion(Tuner& tuner) {
    if (tuner.heads())
        tuner.draw({{Pitch, 0.1, 0.4}, {Slide, -0.1, 0.4}});
    else
        tuner.draw({{Pitch, 0.2, 0.7}, {Slide, -0.2, -0.2}});
    tuner.patch[Pitch] *= tuner.patch[Pitch];
    tuner.patch[Slide] *= tuner.oneIn(5) ? 0 : 1;
    if (tuner.oneIn(3))
        tuner.draw({{RepeatSpeed, 0.3, 0.5}});
    tuner.draw({{Sustain, 0.1, 0.3}, {Decay, 0, 0.5}});
    if (!tuner.heads())
        tuner.draw(sweepingEcho);
    tuner.draw({{Punch, 0.2, 0.6}});
    if (tuner.heads())
        tuner.draw(vibrato);
    if (tuner.oneIn(3))
        tuner.draw(earlyLeap);
}

void powerUp(Tuner& tuner) {
    if (!tuner.heads())
        tuner.draw({someDuty});
    tuner.drawTone();
    const bool repeats = tuner.heads();
    tuner.draw({{Pitch, 0.2, 0.3}, repeats ? Range{Slide, 0.1, 0.4} : Range{Slide, 0.05, 0.2}});
    if (repeats)
        tuner.draw({{RepeatSpeed, 0.4, 0.4}});
    else if (tuner.heads())
        tuner.draw(vibrato);
    tuner.draw({{Sustain, 0, 0.4}, {Decay, 0.1, 0.4}});
}

void hurt(Tuner& tuner) {
    if (tuner.oneIn(3))
        tuner.draw({someDuty});
    tuner.patch.wave = tuner.anyWave();
    tuner.draw({{Pitch, 0.2, 0.6}, {Slide, -0.3, -0.4}, {Sustain, 0, 0.1}, {Decay, 0.1, 0.2}});
    if (tuner.heads())
        tuner.draw({someHighPass});
}

void jump(Tuner& tuner) {
    tuner.drawTone();
    tuner.draw({someDuty, {Pitch, 0.3, 0.3}, {Slide, 0.1, 0.2}, {Sustain, 0.1, 0.3}, {Decay, 0.1, 0.2}});
    for (const Range& filter : {someHighPass, Range{LowPass, 1, -0.6}}) {
        if (tuner.heads())
            tuner.draw({filter});
    }
}

void blip(Tuner& tuner) {
    tuner.unit();
    const Wave wave = tuner.anyWave();
    tuner.patch.wave = wave == Wave::Noise ? static_cast<Wave>(tuner.below(2)) : wave;
    if (tuner.patch.wave == Wave::Square)
        tuner.draw({someDuty});
    tuner.draw({{Pitch, 0.2, 0.4}, {Sustain, 0.1, 0.1}, {Decay, 0, 0.2}});
    tuner.patch[HighPass] = 0.1;
}

void push(Tuner& tuner) {
    const Wave wave = tuner.anyWave();
    tuner.patch.wave = wave == Wave::Square || wave == Wave::Sine ? Wave::Noise : wave;
    tuner.draw({{Pitch, 0.1, 0.4}, {Slide, 0.05, 0.2}});
    for (const Knob stage : {Attack, Sustain, Decay})
        tuner.draw({{stage, 0.01, 0.09}});
    tuner.draw({{RepeatSpeed, 0.3, 0.5}});
    tuner.draw(sweepingEcho);
    tuner.draw(earlyLeap);
}

void anything(Tuner& tuner) {
    Patch& patch = tuner.patch;
    patch.wave = tuner.anyWave();
    patch[Pitch] = tuner.nearZero(2);
    if (tuner.heads())
        patch[Pitch] = tuner.nearZero(3) + 0.5;
    const double slide = tuner.nearZero(5);
    const bool leavesHearing = (patch[Pitch] > 0.7 && slide > 0.2) || (patch[Pitch] < 0.2 && slide < -0.05);
    patch[Slide] = leavesHearing ? -slide : slide;
    tuner.drawNearZero({{SlideChange, 3}, {Duty, 1}, {DutySweep, 3}, {VibratoDepth, 3}, {VibratoSpeed, 1}});
    tuner.drawNearZero({{Attack, 3}, {Sustain, 2}, {Decay, 1}});
    patch[Punch] = std::pow(tuner.unit() * 0.8, 2);
    if (patch[Attack] + patch[Sustain] + patch[Decay] < 0.2) {
        for (const Knob stage : {Sustain, Decay})
            patch[stage] += 0.2 + tuner.unit() * 0.3;
    }
    tuner.drawFilters();
    tuner.drawNearZero({{EchoOffset, 3}, {EchoSweep, 3}, {RepeatSpeed, 1}, {LeapSpeed, 1}, {Leap, 1}});
}

using Song = std::array<std::pair<Knob, double>, KnobCount>;

/// Two songs that are drawn in the order of the knobs, and two in another.
Song songOf(int number) {
    constexpr std::array<std::array<double, 4>, KnobCount> centres{{
        {0.4304400932967592, 0.5277795946672003, 0.004321877246874195, 0.3160357835682254},
        {0.15739346034252394, 0.18243733568468432, 0.4987252564798832, 0.4},
        {0.004488201744871758, -0.020159754546840117, 0.061737781504416146, 0.24323114016870148},
        {0.07478075528212291, 0.1561353422051903, 0.1, 0.1},
        {0.9865265720147687, 0.9028855606533718, 0.8090588299313949, 1.3260897696157528},
        {0, -0.008842787837148716, 0, 0},
        {-0.2995018224359539, -0.1, -0.163380391341416, -0.10956352368742976},
        {0.004598608156964473, -0.012891241489551925, 0.31700340314222614, 0.2866475886237244},
        {-0.2202799497929496, -0.17923136138403065, 0.23413762515532424, 0.0018874158972302657},
        {0.8084998703158364, 0.908263385610142, 0.4496665457171294, -0.13648848579133943},
        {-0.46410459213693644, 0.41690153355414894, 0.2697849293151393, -0.35697118026766184},
        {-0.10955361249587248, 0.0010766233195860703, -0.3131172257760948, 0.3581140690559588},
        {-0.9031808754347107, -0.8735363011184684, -0.6210022920964955, -0.30984900436710694},
        {-0.8128699999808343, -0.7397985366747507, -0.00043441813553182567, -0.0014374759133411626},
        {0.7014860189319991, 0.0591789344172107, -0.8094368475518489, 0.07812112809425686},
        {-0.9424902314367765, -0.9961184222777699, -0.036084571580025544, -0.381597686151701},
        {-0.1055482222272056, -0.08234769395850523, -0.014806445085568108, -0.0002481687661373495},
        {0.9989765717851521, 0.9412475115697335, 0.8351398631384511, 0.6021372770637031},
        {-0.25051720626043017, -0.18261358925834958, 0.36616557192873134, 0.24016227139979027},
        {0.32777871505494693, 0.24541438107389477, -0.08685777111664439, -0.08787383821160144},
        {0.0023548750981756753, -0.01831940280978611, 0.4709005021145149, 0.20772718017889846},
        {-0.002375673204842568, -0.03857383633171346, 0.6924667290539194, 0.1564090637378835},
    }};
    constexpr std::array<Knob, KnobCount> otherOrder{
        Leap,      LeapSpeed,   Pitch,       Duty,        DutySweep,    Attack,        Decay,   Punch,
        Sustain,   SlideChange, LowestPitch, Slide,       HighPass,     HighPassSweep, LowPass, LowPassSweep,
        Resonance, EchoOffset,  EchoSweep,   RepeatSpeed, VibratoSpeed, VibratoDepth};
    Song song;
    for (std::size_t place = 0; place < song.size(); ++place) {
        const Knob knob = number < 2 ? static_cast<Knob>(place) : otherOrder[place];
        song[place] = {knob, centres[knob][number]};
    }
    return song;
}

std::span<const std::pair<Knob, double>> between(const Song& song, Knob first, Knob last) {
    return std::span(song).subspan(first, last + 1 - first);
}

/// The first song without its leap, and as often rising as falling.
void whistle(Tuner& tuner) {
    Song song = songOf(0);
    song[RepeatSpeed].second = 0.6014860189319991;
    tuner.drawAround(between(song, Attack, Slide));
    if (!tuner.heads())
        tuner.draw({{Slide, 0.1, 0.15}});
    tuner.patch[SlideChange] = song[SlideChange].second + tuner.unit() * 0.1 - 0.05;
    tuner.drawAround(between(song, VibratoDepth, VibratoSpeed));
    tuner.drawAround(between(song, Duty, HighPassSweep));
}

/// The second song, with its slide as it stands.
void call(Tuner& tuner) {
    const Song song = songOf(1);
    tuner.drawAround(between(song, Attack, Pitch));
    for (const auto& [knob, value] : between(song, LowestPitch, SlideChange))
        tuner.patch[knob] = value;
    tuner.drawAround(between(song, VibratoDepth, HighPassSweep));
}

void warble(Tuner& tuner) {
    tuner.drawAround(songOf(0));
}

void chirp(Tuner& tuner) {
    const Wave wave = tuner.anyWave();
    tuner.patch.wave = wave == Wave::Sawtooth || wave == Wave::Noise ? Wave::Sine : wave;
    tuner.draw({{Pitch, 0.85, 0.15}, {Slide, 0.3, 0.15}, {Attack, 0, 0.09}, {Sustain, 0.2, 0.3}, {Decay, 0, 0.1}});
    tuner.drawNearZero({{Duty, 1}, {DutySweep, 3}});
    tuner.draw({{RepeatSpeed, 0.5, 0.1}});
    tuner.draw(sweepingEcho);
    tuner.draw({{LeapSpeed, 0.4, 0.6}, {Leap, 0.8, 0.1}});
    tuner.drawFilters();
}

void bird(Tuner& tuner) {
    for (const auto rareSong : {whistle, call, warble}) {
        if (tuner.oneIn(10)) {
            tuner.drawTone();
            return rareSong(tuner);
        }
    }
    if (tuner.oneIn(5))
        return chirp(tuner);
    tuner.drawTone();
    tuner.drawAround(songOf(tuner.heads() ? 2 : 3));
}

struct Kind {
    const char* name;
    void (*tune)(Tuner&);
};

constexpr std::array<Kind, 10> kinds{{{"Coin", coin},
                                      {"Laser", laser},
                                      {"Explosion", explosion},
                                      {"Power-up", powerUp},
                                      {"Hurt", hurt},
                                      {"Jump", jump},
                                      {"Blip", blip},
                                      {"Push", push},
                                      {"Anything", anything},
                                      {"Bird", bird}}};

} // namespace

QStringList kindNames() {
    QStringList names;
    for (const Kind& kind : kinds)
        names << kind.name;
    return names;
}

Patch patchOf(SoundSeed seed) {
    // JavaScript cuts the quotient to 32 bits, which long seeds in real games rely on.
    Tuner tuner(QString::number(static_cast<std::int32_t>(static_cast<qint64>(static_cast<double>(seed) / 100))));
    kinds[static_cast<std::size_t>(std::fmod(std::abs(static_cast<double>(seed)), kinds.size()))].tune(tuner);
    return tuner.patch;
}

} // namespace pw::sound
