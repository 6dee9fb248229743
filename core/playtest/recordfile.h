#pragma once

#include "playtest/records.h"

/// Testers' files, and the one in which a game's records are kept. They have one format: see docs/file-format.md.
namespace pw {

constexpr int playtestVersion = 1;

QJsonObject toJson(const Playtests& records);
/// Throws Refusal, which names the first fault.
Playtests playtestsFrom(const QByteArray& bytes);
/// By its name or its first bytes. It may still be damaged.
bool seemsToBePlaytests(const QString& path);

struct PlaytestImport {
    Playtests records;    ///< Only what is new.
    QStringList problems; ///< A sentence for each file that could not be used, with its name.
    QStringList repeats;  ///< Likewise, for each that had nothing new.
};
/// A bad file spoils no other.
PlaytestImport importPlaytests(const QStringList& paths, const Game& game, const Playtests& kept);

QString keptPlaytestsPathOf(const QString& gamePath);
/// None if there is no such file. Throws Refusal if it is damaged, or from a later release.
Playtests readKeptPlaytests(const QString& gamePath);
/// Adds to what the file holds now, and returns all of that. A file that cannot be read is left alone.
Playtests keepPlaytests(const QString& gamePath, const Playtests& more);
/// Likewise. The file as it was is kept as a backup.
Playtests forgetTester(const QString& gamePath, const QString& testerId);

} // namespace pw
