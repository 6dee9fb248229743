#include "goldrunner/files/reader.h"

#include "base/basics.h"
#include "base/textfile.h"
#include "goldrunner/files/reading.h"
#include "project/projectcomment.h"

#include <QRegularExpression>

namespace pw::goldrunner {
namespace {

bool hasLine(const QString& source, const char* pattern) {
    return source.contains(QRegularExpression(pattern, QRegularExpression::MultilineOption));
}

bool isBundle(const QString& source) {
    return source.startsWith("==> ");
}
bool isShipped(const QString& source) {
    return (source.contains("// G") || source.contains("// L")) && hasLine(source, R"(^// (G\d+ |L\d+\r?$))");
}
bool isRecordings(const QString& source) {
    return (source.contains("\nLayout=") || source.contains("\nContent=")) && hasLine(source, R"(^\[[^\]\n]+\]\s*$)");
}

void addVariants(GoldrunnerGame& game) {
    for (const GoldrunnerGame::Entry& entry : game.entries) {
        const auto hasThem = [&](const auto& variant) { return variant->ruleSet == entry.rules; };
        if (entry.rules == game.ruleSet || std::any_of(game.variants.begin(), game.variants.end(), hasThem))
            continue;
        auto variant = std::make_shared<GoldrunnerGame>(game);
        variant->variants.clear();
        variant->ruleSet = entry.rules;
        game.variants.push_back(std::move(variant));
    }
}

} // namespace

bool recognises(const QString& source) {
    return isBundle(source) ||
           ((isShipped(source) || isRecordings(source)) && !hasLine(source, R"((?i)^\s*collisionlayers\s*$)"));
}

bool isShippedGame(const QString& source) {
    return recognises(source) && !isBundle(source) && !isRecordings(source);
}

Compilation read(const QString& source, bool wantsTokens) {
    auto game = std::make_shared<GoldrunnerGame>();
    game->source = source;
    const std::optional<TextSpan> comment = projectcomment::find(source);
    game->endOfLevels = comment
                            ? sizeOf(projectcomment::withEntries(source.left(comment->end()) + lineEndOf(source), {}))
                            : sizeOf(source);
    DiagnosticLog log;
    Reading reading{*game, log};
    try {
        if (isBundle(source))
            readBundle(reading);
        else if (isRecordings(source))
            readRecordings(reading);
        else
            readShipped(reading);
    } catch (const Refusal& refusal) {
        log.fatal(0, refusal.message());
    }
    Compilation result;
    result.diagnostics = log.sorted();
    if (comment)
        reading.tokens.push_back({*comment, Token::Kind::Comment});
    if (wantsTokens)
        result.tokens = std::move(reading.tokens);
    if (log.isFatal())
        return result;
    game->ruleSet = game->series.empty() ? Rules() : game->series.front().rules;
    game->levelsLine = game->levels.empty() ? 0 : game->levels.front().firstLine;
    addVariants(*game);
    result.game = std::move(game);
    return result;
}

GamePtr GoldrunnerGame::compileLike(const QString& text) const {
    return read(text, false).game;
}

} // namespace pw::goldrunner
