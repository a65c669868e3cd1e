# For micromamba or conda. PyPI's own PyTorch for Linux brings gigabytes of GPU libraries.
channels:
  - conda-forge
dependencies:
  - python=3.14
  - pytorch-cpu=2.10.0
  - numpy=2.5.5
  - pip
  - pip:
      - transformers==5.27.1
      - udtools==0.2.9
      - mypy==2.5.0
      - pytest==9.2.0
      - ruff==0.17.8
