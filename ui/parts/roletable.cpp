#include "parts/roletable.h"

#include "base/basics.h"
#include "common/boardimage.h"
#include "common/widgets.h"
#include "document/levelediting.h"

#include <QHeaderView>
#include <QMenu>

namespace pw {
namespace {

enum Column : std::uint8_t { ObjectColumn, RoleColumn, MeaningColumn };
constexpr int nameRole = Qt::UserRole;

/// In the order of Role.
constexpr std::array meanings{"Placed, moved and removed by itself.",
                              "Part of something larger, which is placed whole.",
                              "Terrain that shuts play in.",
                              "Drawn in runs and shapes, with the draft's symmetry.",
                              "Never moved or added. The canvas shows it with a grey lock.",
                              "Has no effect on a win, and is put on last.",
                              "Placed as often as the game's levels have it.",
                              "In no level, so it is never placed."};

QString titleOf(Role role) {
    const QString name = nameOf(role);
    return name.front().toUpper() + name.mid(1);
}

} // namespace

RoleTable::RoleTable(Document& document, const PartsService& parts) : m_document(document), m_parts(parts) {
    named(this, "Roles of objects");
    setAccessibleDescription("Enter changes an object's role.");
    setHeaderLabels({"Object", "Role (click to change)", "In suggestions"});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIconSize({20, 20});
    header()->setDefaultSectionSize(190);
    connect(&parts, &PartsService::changed, this, &RoleTable::fill);
    connect(this, &QTreeWidget::itemClicked, this,
            [this](QTreeWidgetItem* item, int column) { column == RoleColumn ? offerRoles(item) : void(); });
    connect(this, &QTreeWidget::itemActivated, this, &RoleTable::offerRoles);
}

void RoleTable::showEvent(QShowEvent* event) {
    QTreeWidget::showEvent(event);
    fill();
}

void RoleTable::fill() {
    const auto& [game, level, roles, fixtures] = m_parts.learned();
    if (!game)
        return clear();
    // The rows are kept, so that the table stays where it was scrolled to.
    while (topLevelItemCount() > sizeOf(roles))
        delete topLevelItem(topLevelItemCount() - 1);
    const RoleChoices choices(*game);
    for (ObjectId object = 0; object < sizeOf(roles) && isVisible(); ++object) {
        QTreeWidgetItem* item = object < topLevelItemCount() ? topLevelItem(object) : new QTreeWidgetItem(this);
        const Board sample(1, 1, game->withObjects({game->background}, {object}));
        item->setIcon(ObjectColumn, thumbnailOf(imageOf(game, sample), iconSize(), devicePixelRatioF()));
        item->setText(ObjectColumn, game->objects[object].spelling);
        item->setData(ObjectColumn, nameRole, roles[object] == Role::Player ? QString() : game->objects[object].name);
        item->setText(RoleColumn, titleOf(roles[object]) + (choices.isCorrected(object) ? " (your choice)" : ""));
        item->setText(MeaningColumn, meanings[static_cast<int>(roles[object])]);
    }
}

void RoleTable::offerRoles(QTreeWidgetItem* item) {
    const QString object = item->data(ObjectColumn, nameRole).toString();
    if (findChild<QMenu*>() != nullptr)
        return;
    auto* menu = named(new QMenu(this), "Roles to choose");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const QString& title, const QString& role) {
        QAction* action = menu->addAction(
            title, this, [=, this] { orExplain(this, [&] { levelediting::setRole(m_document, object, role); }); });
        action->setCheckable(true);
        action->setChecked(m_document.project().roles[object].toString() == role);
    };
    if (object.isEmpty()) {
        menu->addAction("The legend decides what the player is")->setEnabled(false);
    } else {
        offer("As &Learned", {});
        menu->addSeparator();
        for (int role = 0; role <= static_cast<int>(lastChoosableRole); ++role)
            offer('&' + titleOf(static_cast<Role>(role)), nameOf(static_cast<Role>(role)));
    }
    menu->popup(viewport()->mapToGlobal(visualRect(indexFromItem(item, RoleColumn)).bottomLeft()));
}

} // namespace pw
