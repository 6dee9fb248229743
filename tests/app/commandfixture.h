#pragma once

#include "base/filechanges.h"
#include "base/textfile.h"
#include "cli/commandline.h"
#include "core/testing.h"

#include <QDir>
#include <QTemporaryDir>

namespace pw {

/// Runs commands on the files of a folder of its own.
class CommandsInAFolder : public testing::Test {
protected:
    QString path(const QString& name = {}) const { return m_folder.filePath(name); }
    QMap<QString, QByteArray> files() const { return filesUnder(path()); }
    void put(const QString& name, const QByteArray& bytes) const {
        QDir().mkpath(QFileInfo(path(name)).path());
        writeFile(path(name), bytes);
    }

    /// "./" stands for the folder.
    int run(const QString& line) {
        m_out.clear();
        m_err.clear();
        QTextStream out(&m_out);
        QTextStream err(&m_err);
        QStringList words = line.split(' ');
        return cli::run(words.replaceInStrings("./", m_folder.path() + '/'), {out, err});
    }
    const QString& out() const { return m_out; }
    const QString& err() const { return m_err; }

private:
    QTemporaryDir m_folder;
    QString m_out;
    QString m_err;
};

} // namespace pw
