#pragma once

#include "base/grid.h"

#include <QHash>
#include <QStringList>

namespace pw::next {

/// Thrown where tags expand to more names than the limits allow.
struct TooManyNames {};

/// A name like Crate:Colour:directions has parts between colons. A part that is a tag stands for each of its values.
class Tags {
public:
    struct Mapping {
        QString from; ///< A tag.
        QHash<QString, QString> valueOf;
        QStringList values;
    };
    /// A value for each of some tags. Where a tag is there twice, the first counts.
    using Choice = std::vector<std::pair<QString, QString>>;

    Tags();

    bool has(const QString& word) const { return sets.contains(word) || mappings.contains(word); }
    /// Those of a tag, or those that a mapping leads to. A value that is itself a tag is opened.
    QStringList valuesOf(const QString& word) const;
    /// Every combination of values, with the first tag varying slowest.
    std::vector<Choice> combinationsOf(const QStringList& tags) const;
    /// The same for the tags, mappings and relative directions among a name's parts.
    std::vector<Choice> choicesFor(const QString& name) const;
    QStringList expansionsOf(const QString& name) const;
    /// What a choice makes of a tag, or of a mapping from one. Other words stay.
    QString chosen(const QString& word, const Choice& choice) const;
    /// The same for each part of a name, from `firstPart` on.
    QString applied(const QString& name, const Choice& choice, int firstPart = 1) const;

    QHash<QString, QStringList> sets;
    QHash<QString, Mapping> mappings;

private:
    std::vector<Choice> product(const std::vector<std::pair<QString, QStringList>>& factors) const;

    mutable qint64 m_madeInAll = 0;
};

bool hasRelativePart(const QString& name);
/// With each part like ">" as it is meant in a rule that runs `forward`.
QString withAbsoluteParts(const QString& name, Direction forward);
/// For a part like "horizontal"; none for others.
QStringList directionsIn(const QString& part);

} // namespace pw::next
