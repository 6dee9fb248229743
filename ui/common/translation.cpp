#include "common/translation.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QStandardPaths>
#include <QTranslator>

namespace pw {
namespace {

/// Turns "%n level(s)" into the form that fits, so that English needs no file.
class EnglishPlurals final : public QTranslator {
public:
    using QTranslator::QTranslator;

    bool isEmpty() const override { return false; }
    QString translate(const char* /*context*/, const char* text, const char* /*disambiguation*/,
                      int count) const override {
        if (count < 0)
            return {};
        return QString::fromUtf8(text).replace("(s)", count == 1 ? "" : "s");
    }
};

bool install(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    return translator->load(QLocale(), name, "_", folder) && QCoreApplication::installTranslator(translator);
}

} // namespace

void installTranslators() {
    QCoreApplication::installTranslator(new EnglishPlurals(QCoreApplication::instance()));
    for (const QString& folder : QStandardPaths::locateAll(
             QStandardPaths::GenericDataLocation, "puzzlewright/translations", QStandardPaths::LocateDirectory)) {
        // Qt's own buttons follow only then, so that no window has two languages.
        if (install("puzzlewright", folder)) {
            install("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
            return;
        }
    }
}

} // namespace pw
