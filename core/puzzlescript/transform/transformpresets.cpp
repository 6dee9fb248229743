#include "base/basics.h"
#include "puzzlescript/transform/transform.h"
#include "style/style.h"

namespace pw {

std::vector<TransformPreset> Script::transformPresets(const Board& draft) const {
    const Style style(*this, analyseRules(), draft);
    const auto names = [&](const ObjectSet& set) { return namesOf(set).join(' '); };
    const ObjectSet present = objectsOn(draft);
    ObjectSet occupants = style.wall();
    std::vector<const Piece*> things;
    for (const Piece& piece : style.pieces()) {
        if (piece.objects.intersects(present) || !style.hasExamples()) {
            occupants |= piece.objects;
            if (piece.kind != Piece::Kind::Terrain)
                things.push_back(&piece);
        }
    }
    QStringList absences = namesOf(style.floor());
    for (const QString& name : namesOf(occupants - style.floor()))
        absences << "no " + name;
    const QString empty = "[ " + absences.join(' ') + " ]";
    const auto onFloor = [&](const ObjectSet& set) { return "[ " + names(style.with(style.floor(), set)) + " ]"; };

    std::vector<TransformPreset> presets;
    if (!style.wall().empty()) {
        const QString wall = names(style.wall());
        const QString floor = names(style.floor());
        // A wall on the edge has no cell beyond it, so the border stays.
        const QString inner = "[ " + absences.join(' ') + " | " + wall + " | ] -> [ " + floor + " | " + floor + " | ]";
        presets.push_back(
            {"Change the walls", "choose 1-4 " + inner + "\nchoose 1-4 " + empty + " -> [ " + wall + " ]\n"});
        presets.push_back({"Sprinkle walls", "option 0.15 " + empty + " -> [ " + wall + " ]\n"});
    }
    QStringList moves;
    for (const Piece* piece : things)
        moves << "[ " + names(piece->objects) + " ] " + empty + " -> [ ] " + onFloor(piece->objects);
    if (!moves.empty())
        presets.push_back({"Move the pieces", "choose 1-4 " + moves.join("\nor ") + '\n'});
    for (const Balance& balance : style.balances()) {
        const ObjectSet& one = style.pieceAmong(balance.one)->objects;
        const ObjectSet& other = style.pieceAmong(balance.other)->objects;
        if (!(one | other).intersects(player.objects))
            presets.push_back(
                {"Add " + names(one) + " and " + names(other),
                 "choose 1 " + empty + " -> " + onFloor(one) + "\nchoose 1 " + empty + " -> " + onFloor(other) + '\n'});
    }
    return presets;
}

} // namespace pw
