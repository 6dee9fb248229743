#include "webpage/webpage.h"

#include "base/basics.h"
#include "base/textedit.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace pw::webpage {
namespace {

constexpr const char* holdsNoGame =
    "This web page holds no PuzzleScript game. Choose a page that was made with Export.";

constexpr const char* startOfOwnScript = R"(<script id="puzzlewright">)";

/// With its quotes.
TextSpan stringOfGame(const QString& page) {
    static const QRegularExpression assignment(R"(\bsourceCode\s*=\s*")");
    const QRegularExpressionMatch match = assignment.match(page);
    if (!match.hasMatch())
        throw Refusal(holdsNoGame);
    const auto start = static_cast<int>(match.capturedEnd() - 1);
    for (int end = start + 1; end < page.size(); ++end) {
        if (page[end] == '"')
            return {start, end + 1 - start};
        if (page[end] == '\\')
            ++end; // What is escaped may be a quote.
    }
    throw Refusal(holdsNoGame);
}

/// In Latin-1, which keeps every byte.
QString withoutOwnScript(const QByteArray& page) {
    const QLatin1String close("</script>");
    QString text = QString::fromLatin1(page);
    const qsizetype start = text.indexOf(startOfOwnScript, stringOfGame(text).end());
    const qsizetype end = start < 0 ? -1 : text.indexOf(close, start);
    return end < 0 ? text : text.remove(start, end + close.size() - start);
}

/// "</script>" and "<!--" mean something to a browser even inside a string, so no "<" is left.
QString asScriptString(const QString& text) {
    QString string = "\"";
    for (const QChar character : text) {
        if (character == '\n')
            string += "\\n";
        else if (character < ' ' || character > '~' || contains(QStringView(u"\"\\<"), character))
            string += QString("\\u%1").arg(int{character.unicode()}, 4, 16, QChar('0'));
        else
            string += character;
    }
    return string + '"';
}

QString asMarkupText(const QString& text) {
    QString markup;
    for (const uint code : text.toUcs4()) {
        const bool isPlain = code >= ' ' && code <= '~' && !contains(QStringView(u"<>&\"'"), QChar(code));
        markup += isPlain ? QString(QChar(code)) : QString("&#%1;").arg(code);
    }
    return markup;
}

/// The same length, so that places in it are places in the page. The old game and the engine may hold any markup.
QString withScriptsBlanked(QString page, TextSpan game) {
    page.replace(game.offset, game.length, QString(game.length, ' '));
    qsizetype start = page.indexOf("<script", 0, Qt::CaseInsensitive);
    while (start >= 0) {
        const qsizetype close = page.indexOf("</script", start, Qt::CaseInsensitive);
        const qsizetype length = (close < 0 ? page.size() : close) - start;
        page.replace(start, length, QString(length, ' '));
        start = page.indexOf("<script", start, Qt::CaseInsensitive);
    }
    return page;
}

/// Attributes may be in either kind of quotes, or in none.
QString attributeValue() {
    return R"(("[^"]*"|'[^']*'|[^\s>]+))";
}

QString startOfDiv(const QString& className) {
    return R"(<div\s[^>]*?\bclass=["']?)" + className + R"(["'\s>])";
}

QString withoutDiv(QString page, const QString& className) {
    const QRegularExpression div(startOfDiv(className) + R"([\s\S]*?</div>)",
                                 QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = div.match(withScriptsBlanked(page, stringOfGame(page)));
    return match.hasMatch() ? page.remove(match.capturedStart(), match.capturedLength()) : page;
}

QString styleOf(const Content& content) {
    return QString(R"(<style id="game-colors">body,#gameCanvas{background-color:%1}h1,a{color:%2}%3</style>)")
        .arg(content.backgroundColor, content.textColor,
             QString(content.hasPadding ? "" : ".gameContainer{top:0;bottom:0}"));
}

} // namespace

QString gameIn(const QString& page) {
    const TextSpan span = stringOfGame(page);
    const QJsonArray parsed = QJsonDocument::fromJson('[' + page.mid(span.offset, span.length).toUtf8() + ']').array();
    if (parsed.isEmpty())
        throw Refusal(holdsNoGame);
    QString game = parsed.at(0).toString();
    if (game.contains(QChar::Null) || !game.isValidUtf16())
        throw Refusal("The game in this web page is damaged: it holds a code that is no character of a text.");
    return game;
}

Engine engineOf(const QByteArray& page) {
    QString text = withoutOwnScript(page);
    const TextSpan game = stringOfGame(text);
    const QString markup = withScriptsBlanked(text, game);
    text.remove(game.offset, game.length);
    const auto knows = [&](const QString& word) { return text.count(word) > markup.count(word); };
    if (!knows("sprite_size"))
        return Engine::Plain;
    return knows("mappings") ? Engine::Next : Engine::Plus;
}

QByteArray withGame(const QByteArray& page, const Content& content) {
    // A template's colours. The game's own come in a style of their own, which the next game can replace.
    const QString text =
        withoutOwnScript(page).replace("___BGCOLOR___", "black").replace("___TEXTCOLOR___", "lightblue");
    const TextSpan game = stringOfGame(text);
    const QString markup = withScriptsBlanked(text, game);
    std::vector<TextEdit> edits{{game, asScriptString(content.source)}};
    int searchedTo = 0;
    // In the order of the page. Each is left out if the page's owner has removed it.
    const auto replace = [&](const QString& pattern, const QString& words) {
        const QRegularExpressionMatch match =
            QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption).match(markup, searchedTo);
        if (!match.hasMatch())
            return false;
        edits.push_back({{static_cast<int>(match.capturedStart(1)), static_cast<int>(match.capturedLength(1))}, words});
        searchedTo = edits.back().span.end();
        return true;
    };
    const QString title = asMarkupText(content.title);
    const QString site = QString(content.homepage).remove(QRegularExpression("^https?://"));
    const QString address = asMarkupText(site == content.homepage ? "https://" + site : content.homepage);
    replace(R"(<meta\s+name=["']?description["']?\s+content=)" + attributeValue(), '"' + title + '"');
    replace("<title>([^<]*)", title);
    replace(R"(((?:<style id="game-colors">[^<]*</style>)?)(?:</head>|<body))", styleOf(content));
    replace("<h1[^>]*>([^<]*)", title);
    if (replace(startOfDiv("footer") + R"([\s\S]*?<a\s[^>]*?\bhref=)" + attributeValue(), '"' + address + '"'))
        replace(R"(\G[^>]*>([^<]*)</a>)", asMarkupText(site));
    QString result = applyEdits(text, edits);
    if (!content.hasTitle)
        result = withoutDiv(result, "title");
    if (!content.hasFooter)
        result = withoutDiv(result, "footer");
    return result.toLatin1();
}

QByteArray withScript(const QByteArray& page, const QByteArray& function, const QString& argument) {
    const QString text = QString::fromLatin1(page);
    const qsizetype endOfBody =
        withScriptsBlanked(text, stringOfGame(text)).lastIndexOf("</body", -1, Qt::CaseInsensitive);
    const QByteArray script =
        startOfOwnScript + ("(\n" + function) + ")(" + asScriptString(argument).toLatin1() + ");</script>";
    return QByteArray(page).insert(endOfBody < 0 ? page.size() : endOfBody, script);
}

} // namespace pw::webpage
