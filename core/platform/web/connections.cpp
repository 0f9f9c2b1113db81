// A page has no sockets, terminals or serial ports.

#include "core/platform/connections.hpp"

#include "core/error.hpp"
#include "core/platform/host_file.hpp"
#include "core/platform/line_server.hpp"

#include <arpa/inet.h>
#include <libtelnet.h>

namespace bp {
namespace {

[[noreturn]] void not_in_a_browser(std::string_view what) {
    throw Error("a page in a browser has no {}", what);
}

class AppendedFile final : public Stream {
public:
    explicit AppendedFile(const std::string& path)
        : file_(stamp_of(path) ? HostFile{path, HostFile::Access::Update}
                               : HostFile::create(path, path)) {}

    Bytes read() override { return {}; }
    bool ended() const override { return false; }
    void write(Bytes& bytes) override { write_all(bytes); }
    void write_all(Bytes& bytes) override {
        file_.write(file_.size(), bytes);
        bytes.clear();
    }

private:
    HostFile file_;
};

}  // namespace

std::string_view host_line_end() {
    return "\n";
}

bool is_ip_address(const std::string& text) {
    in6_addr address{};
    return inet_pton(AF_INET, text.c_str(), &address) == 1 ||
           inet_pton(AF_INET6, text.c_str(), &address) == 1;
}

bool is_serial_device(const std::string& /*path*/) {
    return false;
}

std::optional<std::string> serial_device_called(std::string_view /*name*/) {
    return std::nullopt;
}

std::unique_ptr<TcpAttempt> connect_by_tcp(const std::string& /*host*/, std::uint16_t /*port*/) {
    not_in_a_browser("TCP");
}

std::unique_ptr<TcpListener> listen_on_tcp(const std::string& /*address*/, std::uint16_t /*port*/) {
    not_in_a_browser("TCP");
}

PseudoTerminal open_pseudo_terminal() {
    not_in_a_browser("terminals");
}

std::unique_ptr<SerialDevice> open_serial_device(const std::string& /*path*/) {
    not_in_a_browser("serial ports");
}

std::unique_ptr<Stream> open_for_appending(const std::string& path) {
    return std::make_unique<AppendedFile>(path);
}

std::unique_ptr<LineServer> open_line_server(const std::string& path,
                                             std::size_t /*longest_line*/) {
    throw Error("{}: a page in a browser has no sockets.", path);
}

}  // namespace bp

// Telnet is spoken only over TCP, so these take libtelnet's place for the linker's sake.
telnet_t* telnet_init(const telnet_telopt_t* /*telopts*/, telnet_event_handler_t /*eh*/,
                      unsigned char /*flags*/, void* /*user_data*/) {
    bp::not_in_a_browser("telnet");
}
void telnet_free(telnet_t* /*telnet*/) {}
void telnet_negotiate(telnet_t* /*telnet*/, unsigned char /*cmd*/, unsigned char /*opt*/) {}
void telnet_recv(telnet_t* /*telnet*/, const char* /*buffer*/, std::size_t /*size*/) {}
void telnet_send(telnet_t* /*telnet*/, const char* /*buffer*/, std::size_t /*size*/) {}
