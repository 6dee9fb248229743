#pragma once

#include "playtest/records.h"

namespace pw {

/// A visit as a test writes it.
struct Played {
    int level = 1; ///< Counted from 1.
    QString moves;
    LevelVisit::Outcome outcome = LevelVisit::Outcome::Won;
    double seconds = 10;
    QString remark = {};
    int rating = 0;
};

/// What a tester of this name would send back. Its revision is the number of its visits.
Playtests recordsOf(const Game& game, const QString& name, const std::vector<Played>& plays);
QByteArray testerFile(const Game& game, const QString& name, const std::vector<Played>& plays);

} // namespace pw
