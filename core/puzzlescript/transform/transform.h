#pragma once

#include "game/offers/transforms.h"
#include "puzzlescript/script/script.h"

namespace pw {

/// An edit written as PuzzleScript rules, in the notation of PuzzleScript+MIS. Each line runs once, in order:
///
///     [ Wall ] -> [ ]                 at every match
///     option 0.4 [ Wall ] -> [ ]      at each match with that chance
///     choose 5 [ Wall ] -> [ ]        at five random matches; "choose 2-5" draws the number
///     or option 3 [ Crate ] -> [ ]    an alternative to the line before; under "choose", options are weights
class Transform final : public Transformer {
public:
    /// Throws Refusal, naming the line of `text`.
    Transform(const QString& text, const Script& game);

    /// Matches that would change a cell marked in `fixed` are left out.
    void apply(Board& board, const CellMask& fixed, Random& random, const StopToken& stop = {}) const override;

private:
    struct Alternative {
        double option = 1;
        std::vector<Rule> rules;
    };
    struct Step {
        int fewest = -1; ///< -1 without "choose".
        int most = -1;
        std::vector<Alternative> alternatives;
    };

    QString readLine(QString line, int number);
    void applyAtOne(const Step& step, Board& board, const CellMask& fixed, Random& random) const;
    void applyAtEach(const Alternative& alternative, Board& board, const CellMask& fixed, Random& random,
                     const StopToken& stop) const;
    void write(const Part& part, Direction direction, int start, Board& board, Random& random) const;

    const Script& m_game;
    std::vector<Step> m_steps;
};

} // namespace pw
