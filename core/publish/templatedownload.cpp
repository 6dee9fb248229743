#include "publish/templatedownload.h"

#include "base/basics.h"
#include "base/writeall.h"
#include "webpage/webpage.h"

#include <QEventLoop>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QTimer>

namespace pw {
namespace {

QByteArray bytesAt(const QUrl& address, const StopToken& stop, const DownloadLimits& limits) {
    constexpr int mostRedirects = 5;
    constexpr int millisecondsBetweenChecks = 20;
    constexpr int statusOfSuccess = 200;
    QEventLoop loop;
    QNetworkAccessManager network;
    QNetworkRequest request(address);
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::NoLessSafeRedirectPolicy);
    request.setMaximumRedirectsAllowed(mostRedirects);
    QNetworkReply* reply = network.get(request);
    QByteArray bytes;
    const StopToken timeLimit = stop.within(limits.seconds);
    const auto takeWhatHasCome = [&] {
        bytes += reply->read(limits.bytes + 1 - bytes.size());
        if (reply->isFinished() || bytes.size() > limits.bytes || timeLimit.isRequested())
            loop.quit();
    };
    QTimer check;
    QObject::connect(&check, &QTimer::timeout, &loop, takeWhatHasCome);
    reply->setReadBufferSize(limits.bytes + 1);
    check.start(millisecondsBetweenChecks);
    loop.exec();

    const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (bytes.size() > limits.bytes)
        throw Refusal(QString("It is larger than the limit of %1 bytes.").arg(limits.bytes));
    if (!reply->isFinished())
        throw Refusal(stop.isRequested() ? "It was stopped." : QString("It took more than %1 s.").arg(limits.seconds));
    if (reply->error() == QNetworkReply::TooManyRedirectsError)
        throw Refusal("The server redirected it too often.");
    if (status != 0 && status != statusOfSuccess && reply->error() != QNetworkReply::InsecureRedirectError)
        throw Refusal(QString("The server answered with status %1.").arg(status));
    if (reply->error() != QNetworkReply::NoError)
        throw Refusal(causeOf(*reply));
    return bytes;
}

/// The place for the game is in the last script, so a reply that was cut off lacks it or its end.
void checkTemplate(const QByteArray& bytes, Dialect dialect) {
    const qsizetype placeOfGame = bytes.lastIndexOf(R"("__GAMEDAT__")");
    if (placeOfGame < 0 || bytes.indexOf("</script>", placeOfGame) < 0 || !bytes.contains("processInput"))
        throw Refusal(
            "What came is no whole template. It may have been cut off, or be a page to sign in to a network.");
    const webpage::Engine wanted = dialect == Dialect::Next ? webpage::Engine::Next : webpage::Engine::Plain;
    if (webpage::engineOf(bytes) != wanted)
        throw Refusal("What came is the template of another dialect.");
}

} // namespace

QUrl templateAddressOf(Dialect dialect) {
    const bool isNext = dialect == Dialect::Next;
    if (const QString mirror = qEnvironmentVariable("PUZZLEWRIGHT_TEMPLATES"); !mirror.isEmpty())
        return {mirror + (mirror.endsWith('/') ? "" : "/") + (isNext ? "next.txt" : "plain.txt")};
    return {isNext ? "https://david-pfx.github.io/PuzzleScriptNext/src/standalone_inlined.txt"
                   : "https://www.puzzlescript.net/standalone_inlined.txt"};
}

QByteArray downloadTemplate(const QUrl& address, Dialect dialect, const StopToken& stop, const DownloadLimits& limits) {
    try {
        QByteArray bytes = bytesAt(address, stop, limits);
        checkTemplate(bytes, dialect);
        return bytes;
    } catch (const Refusal& refusal) {
        throw Refusal("The template could not be downloaded from " + address.toDisplayString() + ". " +
                      refusal.message());
    }
}

} // namespace pw
