#include "publish/pictures.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "game/session.h"

#include <QBuffer>
#include <QPainter>

#include <gif_lib.h>

namespace pw {
namespace {

QImage enlarged(const QImage& image) {
    constexpr int wantedSide = 480;
    return image.scaled(image.size() * std::clamp(wantedSide / std::max(image.width(), image.height()), 1, 12));
}

class GifWriter {
public:
    explicit GifWriter(QSize size) : m_file(EGifOpen(&m_bytes, append, nullptr)) {
        constexpr int mostSide = 65'535;
        check(m_file != nullptr && std::max(size.width(), size.height()) <= mostSide ? GIF_OK : GIF_ERROR);
        EGifSetGifVersion(m_file.get(), true);
        check(EGifPutScreenDesc(m_file.get(), size.width(), size.height(), 8, 0, nullptr));
        constexpr std::array<GifByteType, 3> endless{1, 0, 0};
        check(EGifPutExtensionLeader(m_file.get(), APPLICATION_EXT_FUNC_CODE));
        check(EGifPutExtensionBlock(m_file.get(), 11, "NETSCAPE2.0"));
        check(EGifPutExtensionBlock(m_file.get(), endless.size(), endless.data()));
        check(EGifPutExtensionTrailer(m_file.get()));
    }

    void addFrame(const QImage& frame, int hundredths) {
        QImage indexed = enlarged(frame.convertToFormat(QImage::Format_Indexed8, Qt::AvoidDither));
        std::array<GifColorType, 256> colors{};
        for (int index = 0; index < indexed.colorCount(); ++index) {
            const QRgb color = indexed.color(index);
            colors[index] = {static_cast<GifByteType>(qRed(color)), static_cast<GifByteType>(qGreen(color)),
                             static_cast<GifByteType>(qBlue(color))};
        }
        const ColorMapObject map{sizeOf(colors), 8, false, colors.data()};
        const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths, NO_TRANSPARENT_COLOR};
        std::array<GifByteType, 4> extension{};
        check(EGifPutExtension(m_file.get(), GRAPHICS_EXT_FUNC_CODE,
                               static_cast<int>(EGifGCBToExtension(&control, extension.data())), extension.data()));
        check(EGifPutImageDesc(m_file.get(), 0, 0, indexed.width(), indexed.height(), false, &map));
        for (int y = 0; y < indexed.height(); ++y)
            check(EGifPutLine(m_file.get(), indexed.scanLine(y), indexed.width()));
    }

    QByteArray finish() {
        m_file.reset();
        return m_bytes;
    }

private:
    struct Close {
        void operator()(GifFileType* file) const { EGifCloseFile(file, nullptr); }
    };

    static int append(GifFileType* file, const GifByteType* bytes, int count) {
        static_cast<QByteArray*>(file->UserData)->append(reinterpret_cast<const char*>(bytes), count);
        return count;
    }
    static void check(int result) {
        if (result == GIF_ERROR)
            throw Refusal(QObject::tr("This level is too large for a GIF."));
    }

    QByteArray m_bytes;
    std::unique_ptr<GifFileType, Close> m_file;
};

/// Takes a picture of a session after each turn. One that is like the one before only makes that last longer.
class GifRecorder {
public:
    static constexpr int restTime = 120;

    GifRecorder(const GamePtr& game, const Session& session)
        : m_game(game), m_session(session), m_shown(picture()), m_gif(enlarged(m_shown).size()) {}

    void capture(int hundredths) {
        constexpr int longestFrame = 3 * restTime;
        QImage next = picture();
        if (next == m_shown) {
            m_shownFor = std::min(longestFrame, m_shownFor + hundredths);
            return;
        }
        m_gif.addFrame(m_shown, m_shownFor);
        m_shown = std::move(next);
        m_shownFor = hundredths;
    }

    QByteArray finish() {
        capture(0);
        m_gif.addFrame(m_shown, restTime);
        return m_gif.finish();
    }

private:
    QImage picture() {
        const Scene scene = m_session.scene();
        m_drawn.show(m_game, scene.board);
        const bool isFirst = m_camera.isNull();
        m_camera = cameraOf(*m_game, scene.board, m_camera);
        if (isFirst)
            m_size = m_camera.size();
        QImage image = m_drawn.image();
        QPainter painter(&image);
        drawFigures(painter, *m_game, scene, image.rect());
        return image.copy(m_drawn.pixelsOf({m_camera.topLeft(), m_size}));
    }

    GamePtr m_game;
    const Session& m_session;
    BoardImage m_drawn;
    QRect m_camera;
    QSize m_size; ///< Of the first screen. One at the level's edge may be smaller.
    QImage m_shown;
    int m_shownFor = restTime / 2;
    GifWriter m_gif;
};

} // namespace

QByteArray levelAsPng(const GamePtr& game, const Board& board, const StopToken& stop) {
    QBuffer buffer;
    BoardImage drawn;
    drawn.show(game, replay(*game, board, {}, {"0", stop}).board);
    enlarged(drawn.image()).save(&buffer, "PNG");
    return buffer.data();
}

QByteArray playAsGif(const GamePtr& game, const PlayLog& log, const StopToken& stop) {
    using Kind = PlayInput::Kind;
    constexpr int stepTime = 16;
    constexpr int againTime = 6;
    constexpr int shortestTime = 2; // Browsers slow down anything quicker.
    const bool inFrames = game->traits.runsInFrames();
    // Of a game that runs in frames, every so many are shown.
    const int framesInAPicture = inFrames ? std::max(1, qRound(stepTime / (100 * game->traits.frameSeconds))) : 1;
    const int tickTime = std::max(shortestTime, qRound(100 * game->prelude.realtimeInterval));
    const std::unique_ptr<Session> session = game->start(log.start, {log.seed, stop});
    GifRecorder recorder(game, *session);
    int frames = 0;
    const auto afterFrame = [&] {
        ++frames;
        if (frames % framesInAPicture == 0)
            recorder.capture(inFrames ? stepTime : againTime);
    };
    const auto timeOfMove = [&](Move move) {
        if (!game->prelude.isRealtime())
            return stepTime;
        return move == Move::Tick ? tickTime : shortestTime;
    };
    for (const PlayInput& input : log.inputs) {
        if (stop.isRequested() || session->hasWon())
            break;
        if (input.kind == Kind::Steer) {
            session->playFrame(input.steering);
            afterFrame();
        } else if (input.kind == Kind::Press) {
            session->press(input.move);
            if (!inFrames)
                recorder.capture(timeOfMove(input.move));
        }
        // A chain of turns is shown whole, however long it was under the rules of its time.
        const bool isWhole = input.kind == Kind::Finish || !inFrames;
        if (!isWhole && input.kind != Kind::Again)
            continue;
        while (session->wantsAgain() && !session->hasWon()) {
            session->playAgain();
            afterFrame();
            if (!isWhole)
                break;
        }
    }
    return recorder.finish();
}

} // namespace pw
