#pragma once

#include <QString>

#include <cstdint>

/// A page that was exported from PuzzleScript holds its game as a JSON string in a script. So does the template that
/// such pages are made from, with a placeholder for a game.
namespace pw::webpage {

/// Throws Refusal if the page holds none, or a damaged one.
QString gameIn(const QString& page);

enum class Engine : std::uint8_t { Plain, Plus, Next };
/// Told from the words that its scripts know. Throws Refusal if it is no exported page.
Engine engineOf(const QByteArray& page);

struct Content {
    QString source;
    QString title;
    QString homepage;
    QString backgroundColor; ///< As in CSS, as is the next.
    QString textColor;
    bool hasTitle = true;
    bool hasFooter = true;
    bool hasPadding = true;
};

/// The page with a script that runs after its game has started, and is called with `argument`. `function` is ASCII.
/// `withGame` takes it out again.
QByteArray withScript(const QByteArray& page, const QByteArray& function, const QString& argument);

/// The page with another game in it, whose words all stay text. It adds only ASCII, so the page may have any encoding
/// that extends that. Throws Refusal if it is no exported page.
QByteArray withGame(const QByteArray& page, const Content& content);

} // namespace pw::webpage
