#pragma once

#include "parts/partsservice.h"

#include <QTreeWidget>

namespace pw {

/// Each object's role in building levels. A correction is written to the project comment, as one step of the history.
class RoleTable : public QTreeWidget {
    Q_OBJECT

public:
    RoleTable(Document& document, const PartsService& parts);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void fill();
    void offerRoles(QTreeWidgetItem* item);

    Document& m_document;
    const PartsService& m_parts;
};

} // namespace pw
