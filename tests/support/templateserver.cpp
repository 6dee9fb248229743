#include "support/templateserver.h"

#include "support/tinygame.h"

#include <QTcpServer>
#include <QTcpSocket>

#include <future>

namespace pw {
namespace {

constexpr const char* mirrorVariable = "PUZZLEWRIGHT_TEMPLATES";
constexpr const char* notFound = "HTTP/1.1 404 Not Found\r\nContent-Length: 0\r\n\r\n";
constexpr int millisecondsToWait = 10;

} // namespace

QByteArray engineTemplate(bool isNext) {
    return exportedPage()
        .replace(R"("title Old \"</title>\"")", R"("__GAMEDAT__")")
        .replace("</head>", "<style>body{background-color:___BGCOLOR___}a{color:___TEXTCOLOR___}</style></head>")
        .replace("Old", "__GAMETITLE__")
        .replace("https://old.example", "__HOMEPAGE__")
        .replace("old.example", "__HOMEPAGE_STRIPPED_PROTOCOL__")
        .replace("return", isNext ? "processInput(sprite_size, mappings); return" : "processInput(); return");
}

TemplateServer::TemplateServer(const QMap<QByteArray, QByteArray>& replies) : m_mirrorBefore(qgetenv(mirrorVariable)) {
    std::promise<quint16> port;
    std::future<quint16> listening = port.get_future();
    m_thread = std::thread([this, replies, port = std::move(port)]() mutable {
        QTcpServer server;
        server.listen(QHostAddress::LocalHost);
        port.set_value(server.serverPort());
        // A client may open connections that it never uses, so none is waited for.
        QHash<QTcpSocket*, QByteArray> requests;
        while (!m_stops) {
            server.waitForNewConnection(millisecondsToWait);
            while (QTcpSocket* client = server.nextPendingConnection())
                requests.insert(client, {});
            for (QTcpSocket* client : requests.keys()) {
                client->waitForReadyRead(0);
                requests[client] += client->readAll();
                if (requests[client].contains("\r\n\r\n"))
                    answer(*client, replies.value(requests.take(client).split(' ').value(1), notFound));
            }
        }
    });
    m_port = listening.get();
    qputenv(mirrorVariable, address().toEncoded());
}

void TemplateServer::answer(QTcpSocket& client, const QByteArray& reply) {
    ++m_requestCount;
    if (reply.isEmpty())
        return;
    client.write(reply);
    while (client.bytesToWrite() > 0 && client.state() == QAbstractSocket::ConnectedState && !m_stops)
        client.waitForBytesWritten(millisecondsToWait);
    client.disconnectFromHost();
}

TemplateServer::~TemplateServer() {
    m_stops = true;
    m_thread.join();
    qputenv(mirrorVariable, m_mirrorBefore);
}

QByteArray TemplateServer::replyWith(const QByteArray& body) {
    return "HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" +
           body;
}

QByteArray TemplateServer::redirectTo(const QByteArray& path) {
    return "HTTP/1.1 302 Found\r\nConnection: close\r\nContent-Length: 0\r\nLocation: " + path + "\r\n\r\n";
}

} // namespace pw
