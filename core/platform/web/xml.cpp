#include "core/platform/xml.hpp"

#include "core/error.hpp"
#include "core/platform/web/services.hpp"

namespace bp {
namespace {

/// The script has refused a document that is too deep for this to recurse.
XmlNode next_xml_node(web::Fields& fields) {
    XmlNode node{.name = std::string{fields.text()}, .text = std::string{fields.text()}};
    node.line = static_cast<std::size_t>(fields.number());
    for (auto count = fields.number(); count > 0; --count) {
        const auto name = fields.text();
        node.attributes.emplace_back(name, fields.text());
    }
    for (auto count = fields.number(); count > 0; --count) {
        node.children.push_back(next_xml_node(fields));
    }
    return node;
}

}  // namespace

// The script's parser expands no entities of the document's own, so nothing grows.
XmlNode parse_xml(std::string_view text, const std::string& file, XmlLimits limits) {
    if (text.size() > limits.bytes) {
        throw Error("{} is more than {} bytes.", file, limits.bytes);
    }
    try {
        web::Fields fields{web::ask("parseXml", as_bytes(text), limits.depth)};
        return next_xml_node(fields);
    } catch (const Error& line_and_fault) {
        throw Error("{}:{}.", file, line_and_fault.what());
    }
}

}  // namespace bp
