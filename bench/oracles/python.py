"""For each path on standard input, prints a digest of its syntax tree, or "invalid"."""

import ast
import hashlib
import sys
import warnings
from pathlib import Path

warnings.simplefilter("ignore")
for path in sys.stdin.read().splitlines():
    try:
        tree = ast.dump(ast.parse(Path(path).read_bytes()))
        print(hashlib.sha1(tree.encode()).hexdigest())
    except (SyntaxError, ValueError):
        print("invalid")
