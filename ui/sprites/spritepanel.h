#pragma once

#include "common/focustracker.h"
#include "document/document.h"
#include "sprites/pixelgrid.h"

#include <QComboBox>

namespace pw {

/// Paints one object's sprite, and adds objects. Each change is an edit to the text, and one step of the history.
class SpritePanel : public QWidget, public EditTarget {
    Q_OBJECT

public:
    SpritePanel(Document& document, Actions& actions);

    void choose(ObjectId object);
    /// The object that is defined on or just above a line of the source, if there is one.
    void chooseObjectOn(int line);

    /// The clipboard holds images.
    bool canDo(Edit edit) const override;
    void perform(Edit edit) override;

signals:
    /// The panel has to be in sight.
    void editingBegun();
    void objectAdded(ObjectId object);
    void notice(const QString& text);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    void addActions(Actions& actions);
    void refresh();
    /// Of the current text. Throws Refusal if it has errors or no sprites.
    GamePtr paintableGame();
    ObjectId objectIn(const Game& game) const;
    void change(const QString& name, const std::function<void(Drawing&)>& work);
    /// Offers the game's named colours, and any other.
    void pickInk(const std::function<void(const Ink&)>& take);
    void addObjects(const QString& name, const std::vector<NewObject>& added, int layer);
    void addNewObject();
    void addRotatedCopies();
    void pasteImage();

    Document& m_document;
    QComboBox* m_objects;
    PixelGrid* m_grid = new PixelGrid;
    struct Names {
        QString chosen;  ///< An object's.
        QString awaited; ///< That of a new object, until the game has it.
    };
    PerGame<Names> m_names{m_document.scope()};
};

} // namespace pw
