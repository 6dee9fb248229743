#include "common/theme.h"

#include <QApplication>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

#ifdef QT_SVG_LIB
#include <QSvgRenderer>
#endif

namespace pw::theme {
namespace {

QColor shade(QRgb light, QRgb dark) {
    return isDark() ? dark : light;
}

/// Without Qt's Svg module, the build has drawn each icon to one large picture.
QImage iconPicture(const QString& name, const QSize& size) {
#ifdef QT_SVG_LIB
    QImage picture(size, QImage::Format_ARGB32_Premultiplied);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    QSvgRenderer(":/icons/" + name + ".svg").render(&painter);
    return picture;
#else
    return QImage(":/icons/" + name + ".png")
        .convertToFormat(QImage::Format_ARGB32_Premultiplied)
        .scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
#endif
}

class TintedIcon final : public QIconEngine {
public:
    TintedIcon(QString name, const QColor& color) : m_name(std::move(name)), m_color(color) {}

    QIconEngine* clone() const override { return new TintedIcon(m_name, m_color); }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QPalette::ColorGroup group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        const QColor color = m_color.isValid() && mode != QIcon::Disabled
                                 ? m_color
                                 : QApplication::palette().color(group, QPalette::WindowText);
        const QString key =
            m_name + color.name() + QString::number(size.width()) + 'x' + QString::number(size.height());
        QPixmap result;
        if (QPixmapCache::find(key, &result))
            return result;
        QImage picture = iconPicture(m_name, size);
        if (!picture.isNull()) {
            QPainter painter(&picture);
            painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            painter.fillRect(picture.rect(), color);
        }
        result = QPixmap::fromImage(picture);
        QPixmapCache::insert(key, result);
        return result;
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const int side = std::min(rect.width(), rect.height());
        const QRect square = QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, {side, side}, rect);
        painter->drawPixmap(square, pixmap(square.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

private:
    QString m_name;
    QColor m_color;
};

/// Fusion outlines a check box in a shade darker than the window, which a dark theme swallows.
class LegibleFusion final : public QProxyStyle {
public:
    LegibleFusion() : QProxyStyle("fusion") {}

    /// Fusion's own list for a combo box measures every entry before it opens, and a game may have thousands of rules.
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_ComboBox_Popup ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox && isDark()) {
            painter->save();
            painter->setPen(option->palette.color(QPalette::Disabled, QPalette::Text));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

} // namespace

void apply(bool isDark) {
    const auto pick = [&](QRgb light, QRgb dark) { return QColor(isDark ? dark : light); };
    QPalette palette(pick(0xF0F1F4, 0x2B2E37), pick(0xF0F1F4, 0x2B2E37));
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, pick(0x1F2330, 0xE3E6EE));
        palette.setColor(QPalette::Disabled, role, pick(0xA0A5B1, 0x70768A));
    }
    palette.setColor(QPalette::Button, pick(0xF6F7F9, 0x383C48));
    palette.setColor(QPalette::Base, pick(0xFFFFFF, 0x1E2027));
    palette.setColor(QPalette::AlternateBase, pick(0xE6E8EE, 0x16181D));
    palette.setColor(QPalette::ToolTipBase, pick(0xFFFFFF, 0x383C48));
    palette.setColor(QPalette::Mid, pick(0xC9CDD6, 0x474C5B));
    palette.setColor(QPalette::PlaceholderText, pick(0x626979, 0x9AA1B4));
    palette.setColor(QPalette::Highlight, pick(0x2F6FD6, 0x3F7FE0));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x2F6FD6, 0x7FB0FF));
    if (dynamic_cast<LegibleFusion*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new LegibleFusion);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

bool isDark() {
    return QApplication::palette().color(QPalette::Window).lightness() < 128;
}

QColor good() {
    return shade(0x1E7F45, 0x62D38C);
}

QColor bad() {
    return shade(0xC22F35, 0xFF7B80);
}

QColor caution() {
    return shade(0x9A6200, 0xF2BE55);
}

QColor faint() {
    return QApplication::palette().color(QPalette::PlaceholderText);
}

QColor ofDifficulty(double rating) {
    return QColor::fromHsvF(static_cast<float>(0.38 * (1 - std::clamp((rating - 1) / 8, 0.0, 1.0))),
                            isDark() ? 0.6F : 0.9F, isDark() ? 0.92F : 0.62F);
}

QFont fixedFont() {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    if (QFontInfo(font).fixedPitch())
        return font;
    // Windows names Courier New even where that is not installed, and a level's rows have to line up.
    for (const QString& family : QFontDatabase::families(QFontDatabase::Latin)) {
        if (QFontDatabase::isFixedPitch(family) && QFontDatabase::isSmoothlyScalable(family))
            return {family, font.pointSize()};
    }
    return font;
}

QIcon applicationIcon() {
    QIcon icon;
    for (const int side : {16, 32, 48, 128})
        icon.addPixmap(QPixmap::fromImage(iconPicture("puzzlewright", {side, side})));
    return icon;
}

QIcon icon(const QString& name, const QColor& color) {
    return name.isEmpty() ? QIcon() : QIcon(new TintedIcon(name, color));
}

} // namespace pw::theme
