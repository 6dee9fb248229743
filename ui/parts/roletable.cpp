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

QString meaningOf(Role role) {
    return QStringList{RoleTable::tr("Placed, moved and removed by itself."),
                       RoleTable::tr("Part of something larger, which is placed whole."),
                       RoleTable::tr("Terrain that shuts play in."),
                       RoleTable::tr("Drawn in runs and shapes, with the draft's symmetry."),
                       RoleTable::tr("Never moved or added. The canvas shows it with a grey lock."),
                       RoleTable::tr("Has no effect on a win, and is put on last."),
                       RoleTable::tr("Placed as often as the game's levels have it."),
                       RoleTable::tr("In no level, so it is never placed.")}
        .at(static_cast<int>(role));
}

QString titleOf(Role role) {
    return QStringList{RoleTable::tr("Piece"),   RoleTable::tr("Body"),    RoleTable::tr("Wall"),
                       RoleTable::tr("Terrain"), RoleTable::tr("Fixture"), RoleTable::tr("Decoration"),
                       RoleTable::tr("Player"),  RoleTable::tr("Unused")}
        .at(static_cast<int>(role));
}

} // namespace

RoleTable::RoleTable(Document& document, const PartsService& parts) : m_document(document), m_parts(parts) {
    named(this, tr("Roles of objects"));
    setAccessibleDescription(tr("Enter changes an object's role."));
    setHeaderLabels({tr("Object"), tr("Role (click to change)"), tr("In suggestions")});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIconSize({20, 20});
    header()->setDefaultSectionSize(190);
    connect(&parts, &PartsService::changed, this, &RoleTable::fill);
    connect(this, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem* item, int column) {
        if (column == RoleColumn)
            offerRoles(item);
    });
    connect(this, &QTreeWidget::itemActivated, this, &RoleTable::offerRoles);
}

void RoleTable::showEvent(QShowEvent* event) {
    QTreeWidget::showEvent(event);
    fill();
}

void RoleTable::fill() {
    const GamePtr& game = m_parts.learned().game;
    const std::vector<Role>& roles = m_parts.learned().roles;
    if (!game)
        return clear();
    // The rows are kept, so that the table stays where it was scrolled to.
    while (topLevelItemCount() > sizeOf(roles))
        delete topLevelItem(topLevelItemCount() - 1);
    const RoleChoices choices(*game);
    for (ObjectId object = 0; object < sizeOf(roles) && isVisible(); ++object) {
        QTreeWidgetItem* item = object < topLevelItemCount() ? topLevelItem(object) : new QTreeWidgetItem(this);
        item->setIcon(ObjectColumn, tileIcon(game, {object}));
        item->setText(ObjectColumn, game->objects[object].spelling);
        item->setData(ObjectColumn, nameRole, roles[object] == Role::Player ? QString() : game->objects[object].name);
        item->setText(RoleColumn, titleOf(roles[object]) + (choices.isCorrected(object) ? tr(" (your choice)") : ""));
        item->setText(MeaningColumn, meaningOf(roles[object]));
    }
}

void RoleTable::offerRoles(QTreeWidgetItem* item) {
    const QString object = item->data(ObjectColumn, nameRole).toString();
    if (findChild<QMenu*>() != nullptr)
        return;
    auto* menu = named(new QMenu(this), tr("Roles to choose"));
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const QString& title, const QString& role) {
        const auto setRole = [=, this] {
            tryOrShowError(this, [&] { levelediting::setRole(m_document, object, role); });
        };
        QAction* action = menu->addAction(title, this, [=, this] {
            m_document.commands().add({tr("Change Role"), setRole});
        });
        action->setCheckable(true);
        action->setChecked(m_document.project().roles[object].toString() == role);
    };
    if (object.isEmpty()) {
        menu->addAction(tr("The legend decides what the player is"))->setEnabled(false);
    } else {
        offer(tr("As &Learned"), {});
        menu->addSeparator();
        for (int role = 0; role <= static_cast<int>(lastChoosableRole); ++role)
            offer('&' + titleOf(static_cast<Role>(role)), nameOf(static_cast<Role>(role)));
    }
    menu->popup(viewport()->mapToGlobal(visualRect(indexFromItem(item, RoleColumn)).bottomLeft()));
}

} // namespace pw
