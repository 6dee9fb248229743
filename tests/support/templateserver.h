#pragma once

#include <QMap>
#include <QUrl>

#include <atomic>
#include <thread>

class QTcpSocket;

namespace pw {

/// Has the parts of the template that PuzzleScript exports pages from, around an engine that does nothing.
QByteArray engineTemplate(bool isNext = false);

/// A web server on this machine's loopback. While it lives, it is the mirror that templates are downloaded from.
class TemplateServer {
public:
    /// Each reply is all that is sent for a path, like "/plain.txt". For an empty one, the server stays silent.
    explicit TemplateServer(const QMap<QByteArray, QByteArray>& replies);
    TemplateServer(const TemplateServer&) = delete;
    TemplateServer& operator=(const TemplateServer&) = delete;
    ~TemplateServer();

    static QByteArray replyWith(const QByteArray& body);
    static QByteArray redirectTo(const QByteArray& path);

    QUrl address(const QString& path = {}) const { return {QString("http://127.0.0.1:%1").arg(m_port) + path}; }
    int requestCount() const { return m_requestCount; }

private:
    void answer(QTcpSocket& client, const QByteArray& reply);

    std::atomic<bool> m_stops = false;
    std::atomic<int> m_requestCount = 0;
    quint16 m_port = 0;
    QByteArray m_mirrorBefore;
    std::thread m_thread;
};

} // namespace pw
