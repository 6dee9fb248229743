#include "common/strokes.h"

#include "base/basics.h"

#include <QJsonObject>
#include <QPainterPath>
#include <QRegularExpression>
#include <QtMath>

namespace pw {
namespace {

QColor colorOf(const QString& css, const QColor& old) {
    static const QRegularExpression separators(R"([(),/\s]+)");
    const QStringList parts = css.toLower().split(separators, Qt::SkipEmptyParts);
    const auto share = [&](int index, float whole) {
        QString number = parts.value(index, "100%");
        const float divisor = number.endsWith('%') ? 100 : whole;
        return std::clamp(number.remove('%').toFloat() / divisor, 0.0F, 1.0F);
    };
    if (parts.size() >= 4 && parts.front().startsWith("rgb"))
        return QColor::fromRgbF(share(1, 255), share(2, 255), share(3, 255), share(4, 1));
    if (parts.size() >= 4 && parts.front().startsWith("hsl"))
        return QColor::fromHslF(share(1, 360), share(2, 100), share(3, 100), share(4, 1));
    // CSS puts the opacity last.
    const qsizetype digits = css.startsWith('#') && (css.size() == 5 || css.size() == 9) ? css.size() / 4 : 0;
    QColor color(css.chopped(digits));
    if (digits > 0)
        color.setAlpha(css.last(digits).repeated(2 / digits).toInt(nullptr, 16) % 256);
    return color.isValid() ? color : old;
}

Qt::PenCapStyle capStyleOf(const QString& lineCap) {
    if (lineCap == "round")
        return Qt::RoundCap;
    return lineCap == "square" ? Qt::SquareCap : Qt::FlatCap;
}

Qt::PenJoinStyle joinStyleOf(const QString& lineJoin) {
    if (lineJoin == "round")
        return Qt::RoundJoin;
    return lineJoin == "bevel" ? Qt::BevelJoin : Qt::MiterJoin;
}

class Canvas2d {
public:
    explicit Canvas2d(QPainter& painter) : m_painter(painter), m_unit(painter.transform()) {
        m_path.setFillRule(Qt::WindingFill);
    }
    Canvas2d(const Canvas2d&) = delete;
    Canvas2d& operator=(const Canvas2d&) = delete;
    ~Canvas2d() {
        for (; !m_saved.empty(); m_saved.pop_back())
            m_painter.restore();
    }

    void perform(const QString& name, const QJsonValue& value) {
        m_arguments = value.toArray();
        if (!value.isArray())
            set(name, value);
        else if (!trace(name) && !draw(name))
            changeState(name);
    }

private:
    struct Style {
        QColor fill = Qt::black;
        QPen pen{Qt::black, 1, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin};
        QString font = "10px sans-serif";
        QString align = "start";
        QString baseline = "alphabetic";
    };

    /// Far beyond any canvas, a number would only cost time.
    qreal number(int index) const { return std::clamp(m_arguments.at(index).toVariant().toDouble(), -1e3, 1e3); }
    QPointF point(int index) const { return {number(index), number(index + 1)}; }
    QRectF rect() const { return {point(0), point(0) + point(2)}; }
    /// A path is kept as it lies on the canvas, whatever is transformed later.
    QTransform toCanvas() const { return m_painter.transform() * m_unit.inverted(); }

    void set(const QString& name, const QJsonValue& value) {
        const QString text = value.toVariant().toString();
        if (name == "fillStyle")
            m_style.fill = colorOf(text, m_style.fill);
        else if (name == "strokeStyle")
            m_style.pen.setColor(colorOf(text, m_style.pen.color()));
        else if (name == "lineWidth" && text.toDouble() > 0)
            m_style.pen.setWidthF(std::min(text.toDouble(), 1e3));
        else if (name == "lineCap")
            m_style.pen.setCapStyle(capStyleOf(text));
        else if (name == "lineJoin")
            m_style.pen.setJoinStyle(joinStyleOf(text));
        else if (name == "globalAlpha")
            m_painter.setOpacity(text.toDouble());
        else if (name == "font")
            m_style.font = text;
        else if (name == "textAlign")
            m_style.align = text;
        else if (name == "textBaseline")
            m_style.baseline = text;
    }

    QPainterPath arc(QSizeF radii, qreal tilt, int firstAngle) const {
        constexpr qreal turn = 360;
        const qreal start = qRadiansToDegrees(number(firstAngle));
        const qreal sign = m_arguments.at(firstAngle + 2).toVariant().toBool() ? -1 : 1;
        const qreal wanted = sign * (qRadiansToDegrees(number(firstAngle + 1)) - start);
        const qreal sweep = wanted >= turn ? turn : wanted - turn * std::floor(wanted / turn);
        const QRectF box(QPointF(-radii.width(), -radii.height()), radii * 2);
        QPainterPath path;
        path.arcMoveTo(box, -start);
        path.arcTo(box, -start, -sign * sweep);
        return QTransform().translate(number(0), number(1)).rotateRadians(tilt).map(path);
    }

    bool trace(const QString& name) {
        const auto at = [&](int index) { return toCanvas().map(point(index)); };
        QPainterPath shape;
        if (name == "beginPath")
            m_path.clear();
        else if (name == "closePath")
            m_path.closeSubpath();
        else if (name == "moveTo" || (name == "lineTo" && m_path.elementCount() == 0))
            m_path.moveTo(at(0));
        else if (name == "lineTo")
            m_path.lineTo(at(0));
        else if (name == "quadraticCurveTo")
            m_path.quadTo(at(0), at(2));
        else if (name == "bezierCurveTo")
            m_path.cubicTo(at(0), at(2), at(4));
        else if (name == "arc")
            shape = arc({number(2), number(2)}, 0, 3);
        else if (name == "ellipse")
            shape = arc({number(2), number(3)}, number(4), 5);
        else if (name == "rect" || name == "roundRect")
            shape.addRoundedRect(rect(), cornerRadius(), cornerRadius());
        else
            return false;
        const bool joins = (name == "arc" || name == "ellipse") && m_path.elementCount() > 0;
        if (joins)
            m_path.connectPath(toCanvas().map(shape));
        else
            m_path.addPath(toCanvas().map(shape));
        return true;
    }

    qreal cornerRadius() const { return m_arguments.at(4).isArray() ? m_arguments.at(4)[0].toDouble() : number(4); }

    QPainterPath textPath() const {
        static const QRegularExpression size(R"(([0-9.]+)(px|pt|em)\s+['"]?([^,'"]*))");
        constexpr int drawnAt = 100;
        const QRegularExpressionMatch match = size.match(m_style.font);
        QFont font(match.captured(3));
        font.setPixelSize(drawnAt);
        font.setBold(m_style.font.contains("bold"));
        font.setItalic(m_style.font.contains("italic"));
        const QFontMetricsF metrics(font);
        const QString text = m_arguments.at(0).toVariant().toString();
        const QHash<QString, qreal> sharesBefore{{"center", 0.5}, {"right", 1}, {"end", 1}};
        const qreal before = sharesBefore.value(m_style.align);
        const QHash<QString, qreal> drops{{"top", 0.8}, {"hanging", 0.75}, {"middle", 0.3}, {"bottom", -0.2}};
        QPainterPath path;
        path.addText(-before * metrics.horizontalAdvance(text), drawnAt * drops.value(m_style.baseline), font, text);
        const QHash<QString, qreal> pixelsInUnit{{"pt", 4.0 / 3}, {"em", 10}};
        const qreal unit = pixelsInUnit.value(match.captured(2), 1);
        const qreal scale = std::min(unit * match.captured(1).toDouble(), 1e3) / drawnAt;
        return QTransform().translate(number(1), number(2)).scale(scale, scale).map(path);
    }

    bool draw(const QString& name) {
        QPainterPath shape;
        if (name.endsWith("Rect"))
            shape.addRect(rect());
        else
            shape = name.endsWith("Text") ? textPath() : toCanvas().inverted().map(m_path);
        if (!name.endsWith("Text"))
            shape.setFillRule(m_arguments.at(0) == "evenodd" ? Qt::OddEvenFill : Qt::WindingFill);
        m_painter.setCompositionMode(name == "clearRect" ? QPainter::CompositionMode_Clear
                                                         : QPainter::CompositionMode_SourceOver);
        if (name.startsWith("fill") || name == "clearRect")
            m_painter.fillPath(shape, m_style.fill);
        else if (name.startsWith("stroke"))
            m_painter.strokePath(shape, m_style.pen);
        else if (name == "clip")
            m_painter.setClipPath(shape, Qt::IntersectClip);
        else
            return false;
        return true;
    }

    void changeState(const QString& name) {
        if (name == "save") {
            m_painter.save();
            m_saved.push_back(m_style);
        } else if (name == "restore" && !m_saved.empty()) {
            m_painter.restore();
            m_style = m_saved.back();
            m_saved.pop_back();
        } else if (name == "translate") {
            m_painter.translate(point(0));
        } else if (name == "rotate") {
            m_painter.rotate(qRadiansToDegrees(number(0)));
        } else if (name == "scale") {
            m_painter.scale(number(0), number(1));
        } else if (name == "transform") {
            m_painter.setTransform({number(0), number(1), number(2), number(3), number(4), number(5)}, true);
        }
    }

    QPainter& m_painter;
    QTransform m_unit;
    QPainterPath m_path;
    QJsonArray m_arguments;
    Style m_style;
    std::vector<Style> m_saved;
};

} // namespace

void paintStrokes(QPainter& painter, const QJsonArray& strokes) {
    Canvas2d canvas(painter);
    for (const QJsonValue stroke : strokes) {
        const QJsonObject calls = stroke.toObject();
        for (auto call = calls.begin(); call != calls.end(); ++call)
            canvas.perform(call.key(), call.value());
    }
}

} // namespace pw
