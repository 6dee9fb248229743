#include "base/basics.h"
#include "generate/construction/builder.h"
#include "generate/methods/methods.h"
#include "generate/methods/steadystate/genomes.h"
#include "generate/pipeline/judges.h"

namespace pw::methods {
namespace {

constexpr int ashlockPopulation = 1200;
constexpr int tournamentSize = 7;

/// Ashlock's steady-state genetic algorithm: the best two of a tournament breed, and their children replace its worst
/// two.
class SteadyState {
public:
    explicit SteadyState(Pipeline& pipeline)
        : m_pipeline(pipeline), m_wishes(pipeline.draft().wishes()), m_random(pipeline.random()) {
        const Draft& draft = pipeline.draft();
        const MethodSettings& settings = pipeline.request().settings;
        const bool isFinished = draft.mode() != Mode::Fill && draft.mode() != Mode::Room;
        m_coding = makeCoding(settings.representation, draft,
                              isFinished ? draft.board() : Builder(draft, {false, false, false, true}).build(m_random));
        m_size = std::max(tournamentSize, settings.population > 0 ? settings.population : ashlockPopulation);
        // The paper gives its 21×21 mazes more time.
        const int usualMatings = draft.board().cellCount() > 400 ? 100'000 : 40'000;
        m_matings = settings.generations > 0 ? settings.generations : usualMatings;
    }

    void run() {
        m_pipeline.run([&]() -> Task {
            if (sizeOf(m_members) == m_size)
                return {};
            m_members.emplace_back();
            return taskFor(m_coding->randomGenome(m_random), sizeOf(m_members) - 1);
        });
        std::int64_t mated = 0;
        Task second;
        m_pipeline.run([&]() -> Task {
            if (second)
                return std::exchange(second, {});
            // With a target, nothing is better than meeting it.
            const bool hasEnough = m_wishes.mostMoves > 0 && m_wishes.fewestMoves == m_wishes.mostMoves &&
                                   sizeOf(m_pipeline.published()) >= m_pipeline.request().count;
            if (hasEnough || !m_pipeline.goesOn(mated, m_matings))
                return {};
            ++mated;
            const std::array<int, tournamentSize> ranked = tournament();
            Genome one = m_members[ranked[0]].genome;
            Genome other = m_members[ranked[1]].genome;
            m_coding->cross(one, other, m_random);
            mutate(one);
            mutate(other);
            Task first = taskFor(std::move(one), ranked[tournamentSize - 1]);
            second = taskFor(std::move(other), ranked[tournamentSize - 2]);
            return first;
        });
    }

private:
    struct Member {
        Genome genome;
        double fitness = 0;
    };

    /// Once, as in the paper; and again while the child is a repeat, which a settled population breeds little else but.
    void mutate(Genome& genome) {
        constexpr int mostMutations = 4;
        int done = 0;
        do {
            m_coding->mutate(genome, m_random);
            ++done;
        } while (done < mostMutations && m_pipeline.hasSeen(m_coding->decode(genome)));
    }

    /// Seven different members, fittest first.
    std::array<int, tournamentSize> tournament() {
        std::array<int, tournamentSize> drawn{};
        for (auto* each = drawn.begin(); each != drawn.end(); ++each) {
            do {
                *each = m_random.below(m_size);
            } while (std::find(drawn.begin(), each, *each) != each);
        }
        std::stable_sort(drawn.begin(), drawn.end(),
                         [&](int a, int b) { return m_members[a].fitness > m_members[b].fitness; });
        return drawn;
    }

    /// The length itself; with a most, a large number less the distance from the range.
    double fitnessOf(const Trial& trial) const {
        const int length = trial.solution.cost;
        if (!trial.isWinnable())
            return 0;
        if (m_wishes.mostMoves == 0)
            return length;
        return 1e6 - std::max({0, m_wishes.fewestMoves - length, length - m_wishes.mostMoves});
    }

    Task taskFor(Genome genome, int place) {
        Board board = m_coding->decode(genome);
        m_pipeline.draft().conform(board, m_random);
        const auto accept = [this, place, genome = std::move(genome)](Trial& trial) {
            m_members[place] = {genome, fitnessOf(trial)};
            m_pipeline.offer(trial);
        };
        return m_pipeline.taskFor(std::move(board), lengthJudge(m_pipeline, 20'000), accept, Pipeline::Repeats::Judge);
    }

    Pipeline& m_pipeline;
    const Wishes& m_wishes;
    Random& m_random;
    std::unique_ptr<GenomeCoding> m_coding;
    std::vector<Member> m_members;
    int m_size = 0;
    int m_matings = 0;
};

} // namespace

void runSteadyState(Pipeline& pipeline) {
    SteadyState(pipeline).run();
}

} // namespace pw::methods
