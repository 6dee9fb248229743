#include "levels/leveldelegate.h"

#include "common/boardimage.h"
#include "common/theme.h"
#include "common/widgets.h"
#include "levels/levelmodel.h"

#include <QLineEdit>

namespace pw {
namespace {

bool isMessage(const QModelIndex& index) {
    return index.data(LevelModel::LevelRole).toInt() < 0;
}

} // namespace

QSize LevelDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const int line = option.fontMetrics.height();
    const int lines = index.data(LevelModel::TestersRole).isValid() ? 4 : 3;
    return {100, isMessage(index) ? line + 6 : std::max(62, lines * line + 12)};
}

void LevelDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    painter->save();
    if (option.state.testFlag(QStyle::State_Selected)) {
        QColor tint = option.palette.color(QPalette::Active, QPalette::Highlight);
        painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), tint);
        tint.setAlpha(option.state.testFlag(QStyle::State_HasFocus) ? 75 : 45);
        painter->fillRect(option.rect, tint);
    }
    const int gap = isMessage(index) ? 3 : 5;
    const QRect picture(option.rect.left() + 7, option.rect.top() + gap, isMessage(index) ? 14 : 60,
                        option.rect.height() - 2 * gap);
    QRect line(picture.right() + 7, picture.top(), option.rect.right() - picture.right() - 9,
               option.fontMetrics.height());
    const auto write = [&](const QString& text, const QColor& color) {
        painter->setPen(color);
        painter->drawText(line, Qt::AlignLeft, option.fontMetrics.elidedText(text, Qt::ElideRight, line.width()));
        line.translate(0, line.height());
    };
    if (isMessage(index)) {
        theme::icon("message", theme::faint()).paint(painter, picture);
        write(index.data().toString(), theme::faint());
    } else {
        drawCrisply(*painter, index.data(LevelModel::PictureRole).value<QImage>(), picture);
        write(index.data().toString(), option.palette.color(QPalette::Text));
        write(index.data(LevelModel::VerdictRole).toString(), index.data(LevelModel::VerdictColorRole).value<QColor>());
        if (const QString flag = index.data(LevelModel::FlagRole).toString(); !flag.isEmpty())
            write("⚠ " + flag, index.data(LevelModel::FlagColorRole).value<QColor>());
        else if (const QString rating = index.data(LevelModel::DifficultyRole).toString(); !rating.isEmpty())
            write(tr("Difficulty %1").arg(rating), theme::faint());
        write(index.data(LevelModel::TestersRole).toString(), option.palette.color(QPalette::Link));
    }
    painter->restore();
}

QWidget* LevelDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const {
    auto* editor = named(new QLineEdit(index.data(Qt::EditRole).toString(), parent),
                         isMessage(index) ? tr("Message") : tr("Level name"));
    editor->setPlaceholderText(editor->accessibleName());
    return editor;
}

void LevelDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                         const QModelIndex& /*index*/) const {
    editor->setGeometry({option.rect.topLeft(), QSize(option.rect.width(), editor->sizeHint().height())});
}

} // namespace pw
