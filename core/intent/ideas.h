#pragma once

#include "intent/playrecord.h"

#include <QJsonArray>

namespace pw {

/// A pattern that has to match after some move of every solution, or never to match in any.
struct Idea {
    PatternPtr pattern;
    bool mustOccur = true;

    /// The move after which it first matches. For one that must not, the start counts too, as 0.
    std::optional<int> firstMoveIn(const PlayRecord& record) const;
    bool isKeptBy(const PlayRecord& record) const { return firstMoveIn(record).has_value() == mustOccur; }
    /// What a search for a solution that breaks it asks for.
    std::shared_ptr<const DeedDemand> breach() const;
    QString words() const { return pattern->text + (mustOccur ? " occurs" : " never occurs"); }
};

/// An idea as LevelNotes::ideas has it.
struct WrittenIdea {
    static constexpr int mostInALevel = 20;

    QString text;
    bool mustOccur = true;
};

std::vector<WrittenIdea> writtenIdeasIn(const QJsonArray& stored);
QJsonArray storedForm(const std::vector<WrittenIdea>& ideas);
/// Throws Refusal if the game cannot read one of them, or if they are too many.
std::vector<Idea> ideasFrom(const std::vector<WrittenIdea>& written, const Game& game);

} // namespace pw
