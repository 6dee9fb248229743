#pragma once

#include "base/basics.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QSpinBox>

#include <functional>
#include <optional>

/// Small helpers for building the window. Whatever they show is plain text, since it may be the designer's.
namespace pw {

template <class Widget>
Widget* named(Widget* widget, const QString& name) {
    widget->setObjectName(name);
    widget->setAccessibleName(name);
    return widget;
}

QLabel* plainLabel(const QString& text = {});
/// A label that wraps, and takes no more width than it is given.
QLabel* noteLabel(const QString& name);
QString plainToolTip(const QString& text);
// The wheel changes a box only while it has the focus. Otherwise it scrolls what the box is in.
QComboBox* comboBox(const QString& name, const QStringList& items);
/// `lowestText` stands in for its lowest value.
QSpinBox* spinBox(const QString& name, int least, int most, const QString& lowestText = {});

/// "12 moves", or "≤ 12 moves" for a length that is not proved shortest.
QString lengthText(int moves, bool isShortest);
/// "4.2", or "~4.2" for an estimate.
QString ratingText(double difficulty, bool isEstimate);

/// A widget with these inside it, and no margins. The one at `stretched` takes the spare room.
QWidget* row(std::initializer_list<QWidget*> widgets, int stretched = -1);
void stack(QWidget* parent, std::initializer_list<QWidget*> widgets, int stretched);

/// Runs `work`, and returns why it failed, in words for the designer, if it did.
std::optional<QString> failureOf(const std::function<void()>& work);
void showProblem(QWidget* parent, const QString& message);
/// Runs `work`, and shows why it failed. Returns whether it did not.
bool tryOrShowError(QWidget* parent, const std::function<void()>& work);
/// Returns the index of the chosen answer. The first is the default, and the last is what Escape gives.
int ask(QWidget* parent, const QString& question, const QStringList& answers);

/// Shows a dialog with these rows, and OK and Cancel below. Returns whether it was accepted.
bool askForm(QDialog& dialog, const QString& title, const std::vector<std::pair<QString, QWidget*>>& rows);

/// Empty if the designer calls it off. A name without an extension gets that of `proposed`, or else `.txt`.
QString askForSavePath(QWidget* parent, const QString& title, const QString& proposed, const QString& filter);

/// Draws a few words in the middle of a view that has nothing to show.
void paintEmptyState(QWidget* surface, const QString& text);

} // namespace pw
