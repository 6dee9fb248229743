#include "kinds/encodingadvice.h"

#include "base/basics.h"
#include "kinds/kinds.h"
#include "webpage/gametext.h"

namespace pw {
namespace {

bool isAscii(const QString& text) {
    return std::all_of(text.begin(), text.end(), [](QChar character) { return character.unicode() < 0x80; });
}

std::vector<Diagnostic> strayBytesIn(const QStringList& lines) {
    constexpr int mostListed = 20;
    std::vector<Diagnostic> found;
    for (int line = 0; line < sizeOf(lines) && sizeOf(found) < mostListed; ++line) {
        for (const QChar character : lines[line]) {
            if (const int byte = strayByteOf(character); byte >= 0) {
                found.push_back({Severity::Warning, line + 1,
                                 "The file is UTF-8, but the byte 0x" + QString::number(byte, 16).toUpper() +
                                     " on this line is not. It is kept as it is. Type that character again."});
                break;
            }
        }
    }
    return found;
}

qsizetype errorCountOf(const Compilation& compilation) {
    return std::count_if(compilation.diagnostics.begin(), compilation.diagnostics.end(),
                         std::mem_fn(&Diagnostic::isError));
}

/// The older encodings in which the game has the fewest errors, if those are fewer than `errors`.
QStringList bestEncodings(const TextFile& file, qsizetype errors) {
    constexpr int longestToTry = 200'000;
    const QByteArray bytes = encodeText(file.text, file.format).value_or(QByteArray());
    if (bytes.size() > longestToTry)
        return {};
    QStringList names;
    for (const QString& name : legacyEncodings()) {
        try {
            const qsizetype found = errorCountOf(compileGame(decodeGameText(bytes, name).text));
            if (found < errors)
                names = {name};
            else if (found == errors && !names.empty())
                names << name;
            errors = std::min(errors, found);
        } catch (const Refusal&) {
            continue; // These bytes are no text in that encoding.
        }
    }
    return names;
}

} // namespace

std::vector<Diagnostic> encodingAdvice(const TextFile& file, const Compilation& compilation) {
    if (file.format.hasStrayBytes)
        return strayBytesIn(linesOf(file.text));
    if (file.format.encoding != Encoding::Windows1252 || !file.format.chosenName.isEmpty() || compilation.isOk())
        return {};
    const QStringList lines = linesOf(file.text);
    const auto suspect =
        std::find_if(compilation.diagnostics.begin(), compilation.diagnostics.end(),
                     [&](const Diagnostic& each) { return each.isError() && !isAscii(lines.value(each.line - 1)); });
    if (suspect == compilation.diagnostics.end())
        return {};
    const QStringList better = bestEncodings(file, errorCountOf(compilation));
    return {
        {Severity::Warning, suspect->line,
         "The file's encoding is the likely cause of these errors. It is not UTF-8, and was read as Windows-1252. " +
             (better.empty() ? QString() : "It reads better as " + better.join(" or ") + ". ") +
             "Choose one with File > Reopen with Encoding, or with --encoding."}};
}

} // namespace pw
