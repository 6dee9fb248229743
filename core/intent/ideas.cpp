#include "intent/ideas.h"

#include "base/basics.h"
#include "game/offers/patterns.h"
#include "project/projectcomment.h"

namespace pw {

std::optional<int> Idea::firstMoveIn(const PlayRecord& record) const {
    if (!mustOccur && matchesAtStart(pattern, record))
        return 0;
    return firstMovesOf({Deed::matching(pattern)}, record).front();
}

std::shared_ptr<const DeedDemand> Idea::breach() const {
    const DeedDemand::Kind kind = mustOccur ? DeedDemand::Kind::NoneOf : DeedDemand::Kind::AllInOrder;
    return std::make_shared<DeedDemand>(DeedDemand{kind, {Deed::matching(pattern)}});
}

std::vector<WrittenIdea> writtenIdeasIn(const QJsonArray& stored) {
    std::vector<WrittenIdea> ideas;
    for (const QJsonValue idea : stored)
        ideas.push_back({projectcomment::unsealed(idea["sealed"].toString()), idea["occurs"].toBool(true)});
    return ideas;
}

QJsonArray storedForm(const std::vector<WrittenIdea>& ideas) {
    QJsonArray stored;
    for (const WrittenIdea& idea : ideas)
        stored.append(QJsonObject{{"sealed", projectcomment::sealed(idea.text)}, {"occurs", idea.mustOccur}});
    return stored;
}

std::vector<Idea> ideasFrom(const std::vector<WrittenIdea>& written, const Game& game) {
    if (sizeOf(written) > WrittenIdea::mostInALevel)
        throw Refusal(QString("A level can have at most %1 patterns.").arg(WrittenIdea::mostInALevel));
    std::vector<Idea> ideas;
    ideas.reserve(written.size());
    for (const WrittenIdea& idea : written)
        ideas.push_back({required(game.offers().patterns).pattern(idea.text), idea.mustOccur});
    return ideas;
}

} // namespace pw
