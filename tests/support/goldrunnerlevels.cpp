#include "support/goldrunnerlevels.h"

#include "base/basics.h"
#include "kinds/kinds.h"

namespace pw {

goldrunner::Layout goldrunnerLayout(const QString& picture) {
    const QStringList rows = picture.split('/');
    QString layout;
    for (int row = 0; row < goldrunner::rows; ++row)
        layout += rows.value(row).leftJustified(goldrunner::columns, 'X');
    return layout.replace('.', ' ').toLatin1();
}

QString goldrunnerSource(const QStringList& pictures, const QString& rules) {
    QString text = QString("// G%1 %2 own N\n i18n(\"Ours\");\n").arg(pictures.size(), 3, 10, QChar('0')).arg(rules);
    for (int level = 1; level <= pictures.size(); ++level)
        text += QString("// L%1\n//  %2\n").arg(level, 3, 10, QChar('0')).arg(goldrunnerLayout(pictures[level - 1])) +
                QString(" i18n(\"Name %1\");\n i18n(\"Go \\\"up\\\".\\n\"\n \"Then on.\");\n").arg(level);
    return text;
}

GamePtr anyGame(const QString& source) {
    const Compilation compilation = compileGame(source);
    if (!compilation.game)
        throw Refusal(compilation.firstError()->toString());
    return compilation.game;
}

} // namespace pw
