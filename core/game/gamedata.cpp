#include "game/gamedata.h"

namespace pw {

int GameData::screenOf(int level) const {
    const auto isIt = [&](const Screen& screen) { return screen.level == level; };
    return static_cast<int>(std::find_if(screens.begin(), screens.end(), isIt) - screens.begin());
}

const Symbol* GameData::find(const QString& name) const {
    const int index = symbolNamed.value(keyOf(name), -1);
    return index < 0 ? nullptr : &symbols[index];
}

ObjectSet GameData::withObjects(ObjectSet cell, const ObjectSet& added) const {
    for (const ObjectId object : added) {
        cell -= layerOf(object);
        cell.add(object);
    }
    return cell;
}

QStringList GameData::namesOf(const ObjectSet& cell) const {
    QStringList names;
    for (const ObjectId object : cell)
        names << objects[object].spelling;
    return names;
}

bool GameData::hasObjectsOf(const GameData& other) const {
    const auto isSame = [](const GameObject& a, const GameObject& b) { return a.name == b.name && a.layer == b.layer; };
    return std::equal(objects.begin(), objects.end(), other.objects.begin(), other.objects.end(), isSame);
}

} // namespace pw
