grade:
  image: debian:stable-slim
  script:
    - sh grade.sh
  artifacts:
    when: always
    reports:
      junit: report.xml
