#include "ui/driver.h"

#include <QApplication>
#include <QSettings>
#include <QTranslator>

namespace pw {

/// Some text is looked up only once, so this needs a process in which no window has been made yet.
class TranslationTest : public QObject {
    Q_OBJECT

private slots:
    static void allFixedTextIsTranslated() {
        class Marking final : public QTranslator {
        public:
            bool isEmpty() const override { return false; }
            QString translate(const char* /*context*/, const char* text, const char* /*note*/,
                              int /*count*/) const override {
                return "«" + QString::fromUtf8(text);
            }
        } marking;
        QApplication::installTranslator(&marking);
        QSettings().clear();
        const MainWindow window;
        QStringList texts;
        for (const QAction* action : window.findChildren<QAction*>()) {
            // Examples and encodings have names, not words.
            if (!QStringList{"«Examples", "«Encodings"}.contains(action->parent()->objectName()))
                texts << action->text() << action->statusTip();
        }
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            const bool showsTheCoresWords =
                QStringList{"«Method hint", "«Invention meter"}.contains(widget->objectName());
            if (widget->inherits("QTabBar") || showsTheCoresWords ||
                (widget->parent() != nullptr && widget->parent()->inherits("QTabBar")))
                continue;
            texts << widget->accessibleName() << widget->accessibleDescription() << widget->windowTitle();
            if (widget->inherits("QLabel") || widget->inherits("QAbstractButton"))
                texts << widget->property("text").toString();
        }
        texts.removeIf([](const QString& text) { return text.contains("«") || text.size() < 2; });
        QCOMPARE(texts.join(" | "), "");
    }
};

const bool isTranslationTestAdded = addTestClass<TranslationTest>();

} // namespace pw

#include "translationtest.moc"
