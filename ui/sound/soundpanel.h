#pragma once

#include "document/document.h"
#include "sound/soundplayer.h"

#include <QComboBox>
#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>
#include <QTreeWidget>

namespace pw {

/// The game's sounds to listen to, and new ones by kind to put in their place or add.
class SoundPanel : public QWidget {
    Q_OBJECT

public:
    SoundPanel(Document& document, SoundPlayer& soundPlayer);

signals:
    void notice(const QString& text);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    void refresh();
    void addKinds(const QStringList& kinds);
    void tryKind(int kind);
    void use();

    Document& m_document;
    SoundPlayer& m_soundPlayer;
    QTreeWidget* m_entries = new QTreeWidget;
    QGridLayout* m_kinds = new QGridLayout;
    QListWidget* m_tries = new QListWidget;
    QComboBox* m_trigger;
    QPushButton* m_use = new QPushButton;
    QStringList m_triggers;
};

} // namespace pw
