#include "base/programend.h"
#include "common/translation.h"
#include "ui/driver.h"

#include <QApplication>
#include <QProcess>
#include <QSettings>

namespace {

std::vector<std::unique_ptr<QObject> (*)()>& testClasses() {
    static std::vector<std::unique_ptr<QObject> (*)()> makers;
    return makers;
}

/// The editor that a test kills: it paints one wall, and waits.
int paintAndWait() {
    pw::Driver driver(pw::TinyGame{"P*.O/...."});
    driver.click({0, 1});
    return QApplication::exec();
}

/// Usage: ui-tests CLASS [QT TEST ARGUMENTS]
int runTests(int argc, char** argv) {
    // Settings and recovery files go to a folder of the test's own, which a child process shares.
    const QTemporaryDir home;
    if (!qEnvironmentVariableIsSet("PW_TEST_HOME")) {
        for (const char* name :
             {"PW_TEST_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR", "TMPDIR", "TMP"})
            qputenv(name, home.path().toUtf8());
    }
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, qEnvironmentVariable("PW_TEST_HOME"));
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_FORCE_STDERR_LOGGING", "1"); // Windows would send the results to a debugger.
    // So that the tests are silent, and meet a machine without an audio device.
    qputenv("PULSE_SERVER", "unix:" + home.filePath("no-server").toUtf8());
    // No test reaches the engines' sites. One that downloads starts a server of its own.
    qputenv("PUZZLEWRIGHT_TEMPLATES", QUrl::fromLocalFile(home.filePath("no-mirror")).toEncoded());
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    // The tests measure text. On Windows nothing says which fonts the offscreen platform's two names stand for.
    QFont::insertSubstitution("Sans Serif", "DejaVu Sans");
    QFont::insertSubstitution("monospace", "DejaVu Sans Mono");
    QApplication::setOrganizationName("puzzlewright-tests");
    pw::installTranslators();
    const QStringList arguments = QApplication::arguments().mid(1);
    if (arguments.value(0) == "paint-and-wait")
        return paintAndWait();
    for (const auto make : testClasses()) {
        if (const std::unique_ptr<QObject> test = make();
            test->metaObject()->className() == "pw::" + arguments.value(0))
            return QTest::qExec(test.get(), arguments);
    }
    qWarning("Name a test class.");
    return 2;
}

} // namespace

bool pw::addTestClass(std::unique_ptr<QObject> (*make)()) noexcept {
    testClasses().push_back(make);
    return true;
}

int main(int argc, char* argv[]) {
    return pw::endProgram(runTests(argc, argv));
}
