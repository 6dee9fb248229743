#include "common/widgets.h"

#include "base/basics.h"
#include "base/interrupt.h"
#include "common/theme.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QMessageBox>
#include <QPainter>
#include <QPushButton>
#include <QTextDocument>
#include <QWheelEvent>

namespace pw {
namespace {

template <class Box>
class WheelNeedsFocus final : public Box {
public:
    WheelNeedsFocus() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (this->hasFocus())
            Box::wheelEvent(event);
        else
            event->ignore();
    }
};

} // namespace

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* noteLabel(const QString& name) {
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setWordWrap(true);
    label->setMargin(4);
    label->setMinimumWidth(40);
    return label;
}

QString plainToolTip(const QString& text) {
    return Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

QComboBox* comboBox(const QString& name, const QStringList& items) {
    auto* box = named(new WheelNeedsFocus<QComboBox>, name);
    box->setToolTip(name);
    box->addItems(items);
    box->setMaxVisibleItems(20);
    return box;
}

QSpinBox* spinBox(const QString& name, int least, int most, const QString& lowestText) {
    auto* box = named(new WheelNeedsFocus<QSpinBox>, name);
    box->setToolTip(name);
    box->setRange(least, most);
    box->setSpecialValueText(lowestText);
    return box;
}

QString lengthText(int moves, bool isShortest) {
    return (isShortest ? "" : "≤ ") + QObject::tr("%n move(s)", nullptr, moves);
}

QString ratingText(double difficulty, bool isEstimate) {
    return (isEstimate ? "~" : "") + QString::number(difficulty, 'f', 1);
}

QWidget* row(std::initializer_list<QWidget*> widgets, int stretched) {
    auto* holder = new QWidget;
    auto* layout = new QHBoxLayout(holder);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, layout->count() == stretched ? 1 : 0);
    return holder;
}

void stack(QWidget* parent, std::initializer_list<QWidget*> widgets, int stretched) {
    auto* layout = new QVBoxLayout(parent);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, layout->count() == stretched ? 1 : 0);
}

void showProblem(QWidget* parent, const QString& message) {
    QMessageBox box(QMessageBox::Warning, {}, message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

std::optional<QString> failureOf(const std::function<void()>& work) {
    try {
        work();
        return std::nullopt;
    } catch (const Refusal& refusal) {
        return refusal.message();
    } catch (const std::bad_alloc&) {
        return QObject::tr("There is not enough memory for this.");
    } catch (const std::exception& error) {
        return QObject::tr("This is a fault in Puzzlewright: %1").arg(QString::fromUtf8(error.what()));
    } catch (const Interrupted&) {
        return QObject::tr("It was stopped before it had a result.");
    } catch (const TurnAbandoned&) {
        return QObject::tr("A turn of the game took too long.");
    } catch (...) {
        return QObject::tr("This is a fault in Puzzlewright.");
    }
}

bool tryOrShowError(QWidget* parent, const std::function<void()>& work) {
    const std::optional<QString> failure = failureOf(work);
    if (failure)
        showProblem(parent, *failure);
    return !failure;
}

int ask(QWidget* parent, const QString& question, const QStringList& answers) {
    QMessageBox box(QMessageBox::Question, {}, question, QMessageBox::NoButton, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QPushButton*> buttons;
    for (const QString& answer : answers)
        buttons << box.addButton(answer, QMessageBox::ActionRole);
    box.setDefaultButton(buttons.front());
    box.setEscapeButton(buttons.back());
    box.exec();
    const qsizetype chosen = buttons.indexOf(box.clickedButton());
    return static_cast<int>(chosen < 0 ? answers.size() - 1 : chosen);
}

bool askForm(QDialog& dialog, const QString& title, const std::vector<std::pair<QString, QWidget*>>& rows) {
    dialog.setWindowTitle(title);
    auto* form = new QFormLayout(&dialog);
    for (const auto& [label, field] : rows) {
        if (label.isEmpty())
            form->addRow(field);
        else
            form->addRow(label, field);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return dialog.exec() == QDialog::Accepted;
}

QString askForSavePath(QWidget* parent, const QString& title, const QString& proposed, const QString& filter) {
    QFileDialog dialog(parent, title, proposed, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const QString suffix = QFileInfo(proposed).suffix();
    dialog.setDefaultSuffix(suffix.isEmpty() ? "txt" : suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

void paintEmptyState(QWidget* surface, const QString& text) {
    QPainter painter(surface);
    painter.setPen(theme::faint());
    painter.drawText(surface->rect().adjusted(16, 8, -16, -8), Qt::AlignCenter | Qt::TextWordWrap, text);
}

} // namespace pw
