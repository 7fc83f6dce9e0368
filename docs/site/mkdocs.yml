# gather.py writes the configuration that MkDocs runs, which inherits this one and adds the pages.
site_name: subcount
use_directory_urls: false
not_in_nav: /source/

theme:
  name: material
  font: false
  features: [content.code.copy, navigation.sections, toc.follow]

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

markdown_extensions:
  - attr_list
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
      # Headings get the anchors that GitHub gives them, so that one link serves in both places.
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [!ENV PYTHON_SOURCE]
          options:
            allow_inspection: false
            docstring_style: null
            filters: ["!^_", "^__(init|getitem)__$"]
            merge_init_into_class: true
            separate_signature: true
            show_if_no_docstring: true
            show_root_heading: true
            show_signature_annotations: true
            show_source: false
