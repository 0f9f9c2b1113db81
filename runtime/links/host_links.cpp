#include "runtime/links/host_links.hpp"

#include "runtime/links/device_endpoint.hpp"
#include "runtime/links/exchange.hpp"
#include "runtime/links/file_endpoint.hpp"
#include "runtime/links/tcp_endpoint.hpp"

#include <filesystem>
#include <utility>

namespace bp {
namespace {

/// Carries bytes between one Link and one Endpoint.
class HostLink final : public Extension {
public:
    HostLink(Session& session, Link& link, std::unique_ptr<Endpoint> endpoint, std::string where)
        : session_(session),
          name_(link.name()),
          where_(std::move(where)),
          endpoint_(std::move(endpoint)) {
        plug_into(link);
    }

    void service() override {
        // Reading no faster than the guest does lets the host's flow control hold the sender.
        constexpr std::size_t read_ahead = 256;
        if (link_ == nullptr) {
            return;
        }
        if (link_->framing() != framing_) {
            framing_ = link_->framing();
            if (const auto fault = endpoint_->set_framing(*framing_); !fault.empty()) {
                session_.notify(fmt::format("{}: {}", where_, fault));
            }
        }
        if (link_->waiting() < read_ahead) {
            if (auto bytes = endpoint_->receive(); !bytes.empty()) {
                session_.apply(input::SerialBytes{name_, std::move(bytes)});
            }
        }
        if (endpoint_->lost() && !std::exchange(lost_, true)) {
            session_.notify(where_ + " has been closed or unplugged.");
        }
        if (!outgoing_.empty()) {
            drain(&Endpoint::send);
        }
    }

    void state_restored(bool new_machine) override {
        if (!new_machine) {
            return;
        }
        link_ = nullptr;
        for (auto* link : session_.machine().links()) {
            if (same_name(link->name(), name_)) {
                plug_into(*link);
            }
        }
    }

    void finish() override {
        drain(&Endpoint::finish);
        if (!failure_.empty()) {
            throw Error("{}", failure_);
        }
    }

private:
    void plug_into(Link& link) {
        // Output that nobody takes is kept up to here, and dropped beyond, as on a real line.
        constexpr std::size_t backlog = 1 << 20;
        link_ = &link;
        link.listen([this](std::uint8_t byte, Time /*now*/) {
            if (outgoing_.size() < backlog) {
                outgoing_.push_back(byte);
            }
        });
    }

    void drain(void (Endpoint::*send)(Bytes&)) {
        try {
            (*endpoint_.*send)(outgoing_);
            failure_.clear();
        } catch (const Error& error) {
            if (failure_.empty()) {
                failure_ = fmt::format("{}: cannot write it: {}", where_, error.what());
                session_.notify(failure_);
            }
        }
    }

    Session& session_;
    std::string name_;
    std::string where_;
    std::unique_ptr<Endpoint> endpoint_;
    Link* link_ = nullptr;
    std::optional<Link::Framing> framing_;
    Bytes outgoing_;
    std::string failure_;
    bool lost_ = false;
};

/// A connector by its name, or by its number among those of its kind.
Link& find_link(Machine& machine, Link::Kind kind, const std::string& name) {
    Names names;
    for (auto* link : machine.links()) {
        if (link->kind() != kind || is_telephone_line(machine, *link)) {
            continue;
        }
        if (same_name(link->name(), lower_case(name)) || std::to_string(names.size()) == name) {
            return *link;
        }
        names.push_back(link->name());
    }
    if (kind == Link::Kind::Printer) {
        throw Error("{} has no printer.", machine.descriptor().title);
    }
    throw Error("{} has no serial port \"{}\". {}", machine.descriptor().title, name,
                choose_from(names, name));
}

/// Even an empty file, or one of text, is spared if the run also reads it.
void check_not_among(const Names& files, const std::string& path) {
    for (const auto& file : files) {
        if (std::error_code ignored; std::filesystem::equivalent(file, path, ignored)) {
            throw Error(
                "{} is a file that this run reads, which the guest's output would damage. Choose "
                "another.",
                path);
        }
    }
}

Names files_read_by(const Launch& launch) {
    Names files{launch.target, launch.tape};
    for (const auto* list : {&launch.disks, &launch.hard_disks, &launch.programs}) {
        for (const auto& entry : *list) {
            files.push_back(entry.substr(entry.find('=') + 1));
            files.push_back(entry.substr(0, entry.rfind('@')));
        }
    }
    return files;
}

std::unique_ptr<Endpoint> open_endpoint(const Launch& launch, const Destination& where,
                                        const Link& source) {
    switch (where.kind) {
        case Destination::Kind::Telnet:
        case Destination::Kind::RawTcp: return open_tcp_endpoint(where);
        case Destination::Kind::Pty: return open_pty_endpoint();
        case Destination::Kind::Device: return open_device_endpoint(where.place);
        case Destination::Kind::File: break;
    }
    check_not_among(files_read_by(launch), where.place);
    return open_file_endpoint(where.place, source);
}

void connect_printer(Session& session, const std::string& text) {
    auto& link = find_link(session.machine(), Link::Kind::Printer, "0");
    const auto where = Destination::parse_file(text);
    session.add(std::make_unique<HostLink>(
        session, link, open_endpoint(session.launch(), where, link), where.place));
}

}  // namespace

void spare_script(const Launch& launch, const std::string& script) {
    for (const auto& assignment : launch.serial) {
        const auto where = Destination::parse(key_and_value(assignment, "PORT=WHERE").second);
        if (where.kind == Destination::Kind::File) {
            check_not_among({script}, where.place);
        }
    }
    if (!launch.printer.empty()) {
        check_not_among({script}, Destination::parse_file(launch.printer).place);
    }
}

void open_host_links(Session& session) {
    auto& machine = session.machine();
    for (const auto& assignment : session.launch().serial) {
        const auto [name, where] = key_and_value(assignment, "PORT=WHERE");
        auto& link = find_link(machine, Link::Kind::Serial, name);
        auto endpoint = open_endpoint(session.launch(), Destination::parse(where), link);
        if (const auto address = endpoint->address(); !address.empty()) {
            session.notify(fmt::format("The serial port {} is at {}", link.name(), address));
            const auto control = split(machine.descriptor().hint("remote." + link.name()), ".");
            if (control.size() == 2) {
                session.apply(input::Operate{control[0], control[1], 1});
            }
        }
        session.add(std::make_unique<HostLink>(session, link, std::move(endpoint), where));
    }
    if (!session.launch().printer.empty()) {
        connect_printer(session, session.launch().printer);
    }
    open_exchange(session);
}

}  // namespace bp
