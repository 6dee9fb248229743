#include "goldrunner/rules/recording.h"

#include "base/basics.h"

namespace pw::goldrunner {
namespace {

// The first byte of an entry. Under `firstKey` it is the pointer's column.
constexpr int firstKey = 128;
constexpr int digRight = 133;
constexpr int digLeft = 134;
constexpr int noKeyYet = 135;
constexpr int firstMode = 144;
constexpr int firstKeyOption = 156;
constexpr int giveUp = 166;
constexpr int firstSpeed = 224;
constexpr int end = 255;
constexpr int mostTicks = 254;
constexpr int laptopMode = 4;

/// From `firstKey` on.
constexpr std::array<QPoint, 12> keySteps{
    {{0, 0}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}, {0, 0}, {0, 0}, {0, 0}, {-1, -1}, {-1, 1}, {1, -1}, {1, 1}}};

bool isEnd(int code) {
    return code == 0 || code == end;
}

/// Of the entry that starts with this byte; 0 if none does.
int lengthOf(int code) {
    const auto isAmong = [&](int first, int last) { return code >= first && code <= last; };
    if (code < firstKey)
        return 3;
    if (code == digRight || code == digLeft || code == giveUp ||
        isAmong(firstMode + Recording::pointerMode, firstMode + laptopMode) ||
        isAmong(firstKeyOption, firstKeyOption + 1) ||
        isAmong(firstSpeed + Recording::slowest, firstSpeed + Recording::fastest))
        return 1;
    return code < firstKey + sizeOf(keySteps) ? 2 : 0;
}

void append(QByteArray& content, std::initializer_list<int> bytes) {
    for (const int byte : bytes)
        content.append(static_cast<char>(byte));
}

} // namespace

QString Recording::fault() const {
    if (!damage.isEmpty())
        return damage;
    for (int index = 0; index < content.size();) {
        const int code = static_cast<std::uint8_t>(content[index]);
        if (isEnd(code))
            break;
        if (lengthOf(code) == 0)
            return QString("Number %1 of Content is %2, which is no input that KGoldrunner knows.")
                .arg(index + 1)
                .arg(code);
        index += lengthOf(code);
        if (index > content.size())
            return "Content ends in the middle of an input.";
    }
    return {};
}

Playback::Playback(const Recording& recording, World& world)
    : m_recording(&recording), m_mode(recording.mode), m_keyOption(recording.keyOption),
      m_pointer(columnOf(world.hero().cell), rowOf(world.hero().cell)) {
    world.setSpeed(recording.speed);
    world.setChance({.recorded = &recording.draws});
}

int Playback::byteAt(int index) const {
    return index < m_recording->content.size() ? static_cast<std::uint8_t>(m_recording->content[index]) : 0;
}

bool Playback::hasEnded() const {
    return m_ticksLeft == 0 && isEnd(byteAt(m_next));
}

bool Playback::step(World& world) {
    while (m_ticksLeft == 0) {
        if (hasEnded())
            return false;
        const int code = byteAt(m_next);
        const int length = lengthOf(code);
        if (length == 3) {
            const QPoint pointer(code, byteAt(m_next + 1));
            m_hasBegun = m_hasBegun || pointer != m_pointer;
            m_pointer = pointer;
        } else if (length == 2) {
            m_keys = keySteps[code - firstKey];
            m_hasBegun = m_hasBegun || code != noKeyYet;
        } else if (code == digLeft || code == digRight) {
            world.dig(code == digLeft ? Move::DigLeft : Move::DigRight);
            m_hasBegun = true;
        } else if (code == giveUp) {
            world.giveUp();
            return false;
        } else if (code >= firstSpeed) {
            world.setSpeed(code - firstSpeed);
        } else if (code >= firstKeyOption) {
            m_keyOption = Recording::clickedKeys + code - firstKeyOption;
        } else {
            m_mode = code - firstMode;
        }
        m_next += length;
        m_ticksLeft = length > 1 ? std::max(1, byteAt(m_next - 1)) : 0;
    }
    --m_ticksLeft;
    if (m_hasBegun && m_mode != Recording::keyboardMode)
        world.tick({Input::Mode::Pointer, m_pointer});
    else if (m_hasBegun)
        world.tick({m_keyOption == Recording::heldKeys ? Input::Mode::HeldKeys : Input::Mode::Key, m_keys});
    return m_hasBegun;
}

Recorder::Recorder() {
    constexpr int ticksToLook = 75;
    append(m_content, {noKeyYet, ticksToLook});
}

void Recorder::addTick(const Input& input) {
    if (m_canExtend && input == m_last && static_cast<std::uint8_t>(m_content.back()) < mostTicks) {
        m_content.back() = static_cast<char>(static_cast<std::uint8_t>(m_content.back()) + 1);
        return;
    }
    if (input.mode != m_last.mode && input.mode == Input::Mode::Pointer)
        append(m_content, {firstMode + Recording::pointerMode});
    else if (input.mode != m_last.mode)
        append(m_content,
               {firstMode + Recording::keyboardMode, firstKeyOption + (input.mode == Input::Mode::HeldKeys ? 1 : 0)});
    if (input.mode == Input::Mode::Pointer)
        append(m_content, {input.value.x(), input.value.y(), 1});
    else
        append(m_content, {firstKey + static_cast<int>(std::find(keySteps.begin(), keySteps.end(), input.value) -
                                                       keySteps.begin()),
                           1});
    m_last = input;
    m_canExtend = true;
}

void Recorder::addDig(Move side) {
    append(m_content, {side == Move::DigLeft ? digLeft : digRight});
    m_canExtend = false;
}

Recording Recorder::finished(const Layout& layout, Rules rules, const QByteArray& draws) const {
    Recording recording{.layout = layout, .rules = rules, .content = m_content, .draws = draws};
    append(recording.content, {end, 0});
    append(recording.draws, {0});
    return recording;
}

Recording recordingOf(const Layout& layout, Rules rules, const Moves& moves, std::uint64_t seed) {
    const Setup setup(layout, rules);
    QByteArray draws;
    World world(setup, {.seed = seed, .log = &draws});
    Recorder recorder;
    for (const Move move : moves) {
        if (isDig(move))
            recorder.addDig(move);
        for (int ticks = world.play(move); ticks > 0; --ticks)
            recorder.addTick(Input::of(move));
    }
    return recorder.finished(layout, rules, draws);
}

} // namespace pw::goldrunner
