#include "levels/pictures.h"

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
            throw Refusal("This level is too large for a GIF.");
    }

    QByteArray m_bytes;
    std::unique_ptr<GifFileType, Close> m_file;
};

} // namespace

QByteArray levelAsPng(const GamePtr& game, const Board& board, const StopToken& stop) {
    QBuffer buffer;
    BoardImage drawn;
    drawn.show(game, replay(*game, board, {}, {"0", stop}).board);
    enlarged(drawn.image()).save(&buffer, "PNG");
    return buffer.data();
}

QByteArray solutionAsGif(const GamePtr& game, const Board& board, const Moves& solution, const StopToken& stop) {
    constexpr int stepTime = 16;
    constexpr int againTime = 6;
    constexpr int restTime = 120;
    // Of a game that runs in frames, every so many are shown.
    const int turnsInAPicture = game->traits.runsInFrames() ? qRound(stepTime / (100 * game->traits.frameSeconds)) : 1;
    const std::unique_ptr<Session> session = game->start(board, {"0", stop});
    session->finishAgain();
    BoardImage drawn;
    const auto picture = [&] {
        const Scene scene = session->scene();
        drawn.show(game, scene.board);
        QImage image = drawn.image();
        QPainter painter(&image);
        drawFigures(painter, *game, scene, image.rect());
        return image;
    };
    QImage shown = picture();
    GifWriter gif(enlarged(shown).size());
    int shownFor = restTime / 2;
    int turns = 0;
    const auto showNext = [&](int hundredths) {
        if (++turns % turnsInAPicture != 0 || stop.isRequested())
            return;
        gif.addFrame(std::exchange(shown, picture()),
                     std::exchange(shownFor, turnsInAPicture > 1 ? stepTime : hundredths));
    };
    for (const Move move : solution) {
        session->press(move);
        for (; session->wantsAgain() && !session->hasWon(); session->playAgain())
            showNext(againTime);
        if (turnsInAPicture == 1)
            showNext(stepTime);
    }
    gif.addFrame(picture(), restTime);
    return gif.finish();
}

} // namespace pw
