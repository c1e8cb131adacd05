"""Reads a JSON list of YAML texts, and prints what PyYAML and libyaml each make of them."""
import json
import sys

import yaml

CORE = "tag:yaml.org,2002:"


def describe(loader, node):
    """A node as [tag, content], with aliases and merge keys resolved."""
    tag = node.tag.removeprefix(CORE)
    if isinstance(node, yaml.SequenceNode):
        return [tag, [describe(loader, item) for item in node.value]]
    if isinstance(node, yaml.MappingNode):
        loader.flatten_mapping(node)
        return [tag, {json.dumps(describe(loader, key), ensure_ascii=False, separators=(",", ":")): describe(loader, value)
                      for key, value in node.value}]
    if tag in ("int", "float", "bool", "null"):
        return [tag, str(loader.construct_object(node))]
    return [tag, node.value]


def read(loader_class, text):
    try:
        loader = loader_class(text)
        documents = []
        while loader.check_node():
            documents.append(describe(loader, loader.get_node()))
        return documents
    except (yaml.YAMLError, ValueError, KeyError, IndexError):
        return None


json.dump([[read(each, text) for each in (yaml.SafeLoader, yaml.CSafeLoader)] for text in json.load(sys.stdin)], sys.stdout)
