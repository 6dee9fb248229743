#include "window/dialectbutton.h"

#include "common/widgets.h"

#include <QActionGroup>
#include <QMenu>

namespace pw {

DialectButton::DialectButton(Document& document) : m_document(document) {
    named(this, tr("Dialect"));
    setToolTip(tr("The dialect that the source is read in"));
    setAutoRaise(true);
    setPopupMode(InstantPopup);
    setMenu(named(new QMenu(tr("&Dialect"), this), tr("Dialects")));
    auto* group = new QActionGroup(this);
    const auto add = [&](const QString& text, std::optional<Dialect> dialect) {
        QAction* action = menu()->addAction(text, this, [this, dialect] {
            m_document.edit(tr("Set Dialect"), withDialect(m_document.text(), dialect));
        });
        action->setCheckable(true);
        group->addAction(action);
    };
    add(tr("&Told from the Source"), std::nullopt);
    add(tr("&Plain PuzzleScript"), Dialect::Plain);
    add(tr("PuzzleScript &Next"), Dialect::Next);
    connect(&document, &Document::compiled, this, &DialectButton::refresh);
}

void DialectButton::refresh() {
    const std::optional<Dialect> dialect = m_document.compilation().dialect;
    const std::optional<Dialect> chosen = dialectSetIn(m_document.text());
    setText(dialect == Dialect::Next ? tr("PuzzleScript Next") : tr("PuzzleScript"));
    setVisible(dialect.has_value());
    menu()->menuAction()->setEnabled(dialect.has_value());
    for (QAction* action : menu()->actions())
        action->setEnabled(dialect.has_value());
    menu()->actions().at(chosen ? 1 + static_cast<int>(*chosen) : 0)->setChecked(true);
}

} // namespace pw
