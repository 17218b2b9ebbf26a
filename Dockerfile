FROM python:3.11-slim

RUN useradd --create-home --uid 1000 subanneal
WORKDIR /app
COPY requirements.txt .
RUN python -m pip install --no-cache-dir -r requirements.txt
COPY . .

USER 1000
ENV STREAMLIT_SERVER_PORT=8501
EXPOSE 8501
HEALTHCHECK --interval=30s --timeout=10s --start-period=30s CMD ["python", "scripts/health.py"]
CMD ["python", "-m", "streamlit", "run", "app.py", "--server.headless=true"]
