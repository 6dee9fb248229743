#pragma once

#include "vgdl/vgdlgame.h"

#include <QMap>

namespace pw::vgdl {

/// A line of an InteractionSet, whose words are sprites, ">" and an effect; or of a TerminationSet, with one word.
struct Clause {
    QStringList words;
    QMap<QString, QString> settings = {};
    bool isKept = false; ///< No operator changes it.

    static Clause read(const QString& text);
    QString text() const;
};

/// Rules for a given set of sprites.
struct Design {
    std::vector<Clause> interactions;
    std::vector<Clause> endings;

    QString text() const;
};

QStringList linesOf(const std::vector<Clause>& clauses);
/// The rules that a game has now. Its interactions are in the order of Game::rules.
Design designOf(const VgdlGame& game);
/// The game's description with these rules in place of its own.
QString descriptionWith(const VgdlGame& game, const Design& design);

} // namespace pw::vgdl
